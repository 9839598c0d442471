package org.towerlog.estimates.sonar;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A usable tower count.
 *
 * @param net upstream less downstream salmon of all species, scaled to the whole period
 * @param clarity null when it was not rated
 * @param observer empty when no one is named
 */
public record TowerPeriod(
    LocalDateTime start, int minutes, double net, @Nullable Double clarity, String observer) {}
