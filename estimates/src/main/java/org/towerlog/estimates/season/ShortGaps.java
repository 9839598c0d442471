package org.towerlog.estimates.season;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;

/**
 * Equation 14 of Matter and Tyers (2020): each day i of a gap of k days, k being 1 or 2, gets the
 * mean of the direct estimates from i-k to i+k.
 */
public final class ShortGaps {
  private static final int LONGEST = 2;

  private ShortGaps() {}

  /** The direct days whose mean fills the date; none unless it lies in a short gap between two. */
  static List<Day> neighbours(LocalDate date, NavigableMap<LocalDate, Day> direct) {
    LocalDate before = direct.lowerKey(date);
    LocalDate after = direct.higherKey(date);
    if (before == null || after == null || direct.containsKey(date)) {
      return List.of();
    }
    long gap = ChronoUnit.DAYS.between(before, after) - 1;
    return gap > LONGEST
        ? List.of()
        : List.copyOf(direct.subMap(date.minusDays(gap), true, date.plusDays(gap), true).values());
  }

  /** The interpolated day, or one without an estimate when the date is not in a short gap. */
  static Day fill(LocalDate date, NavigableMap<LocalDate, Day> direct, @Nullable Double meanCv) {
    OptionalDouble mean =
        neighbours(date, direct).stream()
            .mapToDouble(day -> Objects.requireNonNull(day.estimate()).value())
            .average();
    return mean.isPresent()
        ? new Day(date, Method.INTERPOLATED, Estimate.withCv(mean.getAsDouble(), meanCv))
        : new Day(date, Method.NONE, null);
  }
}
