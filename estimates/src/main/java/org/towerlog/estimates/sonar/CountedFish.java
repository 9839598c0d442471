package org.towerlog.estimates.sonar;

import java.time.LocalDateTime;

/**
 * A fish that is taken for a salmon, and whose direction is known.
 *
 * @param day its day of the season's year, by {@link SpeciesMix#day}
 * @param lengthMm on the sonar image, or 0 when it was not measured
 * @param sign 1 upstream, -1 downstream
 */
public record CountedFish(Station station, LocalDateTime time, int day, int lengthMm, int sign) {}
