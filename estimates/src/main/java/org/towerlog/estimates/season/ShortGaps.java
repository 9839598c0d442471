package org.towerlog.estimates.season;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.tower.TowerDays;

/**
 * Equation 14 of Matter and Tyers (2020): each day i of a gap of k days, k being 1 or 2, gets the
 * mean of the direct estimates from i-k to i+k.
 *
 * <p>Its SE is the tower's mean CV times its fish. Where days are counted whole, or come as daily
 * totals, their sampling error says nothing of how they differ from each other. There the CV comes
 * from interpolating each direct day from its two neighbours.
 */
public final class ShortGaps {
  private static final int LONGEST = 2;

  private static final int FEWEST_TRIALS = 3;

  /** A smaller mean CV shows that nearly every minute was watched. */
  private static final double LEAST_MEAN_CV = 0.02;

  private ShortGaps() {}

  /**
   * Only a tower keeps the report's rule. One with nothing but one-shift days has a mean CV too,
   * which is not yet known.
   */
  static boolean takeMeanCv(Sources sources) {
    TowerDays tower = sources.tower();
    if (sources.gear() != Method.TOWER) {
      return false;
    }
    return tower.meanCv() == null ? !tower.oneShift().isEmpty() : tower.meanCv() >= LEAST_MEAN_CV;
  }

  /** An interpolated day's SE as a share of its fish; null while that is unknown. */
  static @Nullable Double cv(NavigableMap<LocalDate, Day> direct, Sources sources) {
    if (takeMeanCv(sources)) {
      return sources.tower().meanCv();
    }
    List<Day> days = List.copyOf(direct.values());
    double misses = 0;
    double guesses = 0;
    int trials = 0;
    for (int i = 1; i < days.size() - 1; i++) {
      if (near(days.get(i - 1), days.get(i)) && near(days.get(i), days.get(i + 1))) {
        double guess = (fish(days.get(i - 1)) + fish(days.get(i + 1))) / 2;
        double miss = fish(days.get(i)) - guess;
        misses += miss * miss;
        guesses += guess * guess;
        trials++;
      }
    }
    return trials < FEWEST_TRIALS || guesses == 0 ? null : Math.sqrt(misses / guesses);
  }

  /**
   * The report takes interpolated days as independent. Where their errors are measured, the two
   * days of one gap, which rest on the same neighbours, are taken to err together.
   */
  static double covariance(Day a, Day b, Sources sources) {
    Double first = Objects.requireNonNull(a.estimate()).se();
    Double second = Objects.requireNonNull(b.estimate()).se();
    boolean oneGap = Math.abs(ChronoUnit.DAYS.between(a.date(), b.date())) == 1;
    return !oneGap || takeMeanCv(sources) || first == null || second == null ? 0 : first * second;
  }

  private static boolean near(Day earlier, Day later) {
    return ChronoUnit.DAYS.between(earlier.date(), later.date()) <= LONGEST + 1;
  }

  private static double fish(Day day) {
    return Objects.requireNonNull(day.estimate()).value();
  }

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
  static Day fill(LocalDate date, NavigableMap<LocalDate, Day> direct, @Nullable Double cv) {
    OptionalDouble mean = neighbours(date, direct).stream().mapToDouble(ShortGaps::fish).average();
    return mean.isPresent()
        ? new Day(date, Method.INTERPOLATED, Estimate.withCv(mean.getAsDouble(), cv))
        : new Day(date, Method.NONE, null);
  }
}
