package org.towerlog.estimates.sonar;

import java.time.LocalDateTime;

/**
 * A measured fish that is long enough to be a salmon, and whose direction is known.
 *
 * @param day its day of the season's year, by {@link SpeciesMix#day}
 * @param sign 1 upstream, -1 downstream
 */
public record CountedFish(Station station, LocalDateTime time, int day, int lengthMm, int sign) {}
