package org.towerlog.estimates.tower;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;

/**
 * The tower's estimates for the finished days of a season.
 *
 * @param full days with two complete shifts, or the only one there is
 * @param oneShift days with less. Under shift means their SE is the mean CV times abs(N).
 * @param meanCv the mean of SE/N over full days with N above zero; null until there is one
 * @param commonErrors each day's part, in fish, in each of the independent errors that days share
 */
public record TowerDays(
    Map<LocalDate, Estimate> full,
    Map<LocalDate, Estimate> oneShift,
    @Nullable Double meanCv,
    Map<LocalDate, List<Double>> commonErrors) {

  public static final TowerDays NONE = new TowerDays(Map.of(), Map.of(), null);

  public TowerDays {
    full = Map.copyOf(full);
    oneShift = Map.copyOf(oneShift);
    commonErrors = Map.copyOf(commonErrors);
  }

  /** Days whose errors are independent. */
  public TowerDays(
      Map<LocalDate, Estimate> full, Map<LocalDate, Estimate> oneShift, @Nullable Double meanCv) {
    this(full, oneShift, meanCv, Map.of());
  }

  /** Expands each day's 24 hourly values, in which NaN stands for no usable count. */
  public static TowerDays of(SortedMap<LocalDate, double[]> hours, Design design, Rules rules) {
    Map<LocalDate, HourlyCounts> days = new TreeMap<>();
    hours.forEach((date, fish) -> days.put(date, HourlyCounts.of(fish)));
    return of(days, design, rules, null);
  }

  /**
   * Expands each day, and adds any uncounted share.
   *
   * @param shares to fill by time of day, learned for this design; null to fill by shift means
   */
  public static TowerDays of(
      Map<LocalDate, HourlyCounts> days, Design design, Rules rules, @Nullable HourShares shares) {
    Map<LocalDate, Estimate> full = new TreeMap<>();
    Map<LocalDate, Estimate> oneShift = new TreeMap<>();
    Map<LocalDate, List<Double>> common = new TreeMap<>();
    days.forEach(
        (date, counts) -> {
          Expansion day = Expansion.of(counts, design, rules);
          FilledDay filled = shares == null ? null : shares.fill(counts);
          Estimate estimate =
              shares == null ? day.estimate() : filled == null ? null : filled.estimate();
          if (estimate == null || !(day.standsAlone() || rules == Rules.PUBLISHED)) {
            return;
          }
          Estimate whole = wholeDay(estimate, design);
          (day.standsAlone() ? full : oneShift).put(date, whole);
          if (filled != null || design.uncountedShare() > 0) {
            List<Double> errors = new ArrayList<>(List.of(whole.value() * design.uncountedCv()));
            (filled == null ? List.<Double>of() : filled.commonErrors())
                .forEach(error -> errors.add(error / (1 - design.uncountedShare())));
            common.put(date, List.copyOf(errors));
          }
        });
    Double meanCv = meanCv(full.values());
    oneShift.replaceAll(
        (date, day) -> day.variance() == null ? Estimate.withCv(day.value(), meanCv) : day);
    return new TowerDays(full, oneShift, meanCv, common);
  }

  /** The estimate for the counting hours, raised by the design's uncounted share. */
  public static Estimate wholeDay(Estimate counted, Design design) {
    double part = 1 - design.uncountedShare();
    double fish = counted.value() / part;
    double error = fish * design.uncountedCv();
    Double variance = counted.variance();
    return new Estimate(fish, variance == null ? null : variance / (part * part) + error * error);
  }

  /** The covariance of two different days, which is zero unless shares of the day filled both. */
  public double covariance(LocalDate a, LocalDate b) {
    return product(
        commonErrors.getOrDefault(a, List.of()), commonErrors.getOrDefault(b, List.of()));
  }

  static double product(List<Double> a, List<Double> b) {
    double sum = 0;
    for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
      sum += a.get(i) * b.get(i);
    }
    return sum;
  }

  private static @Nullable Double meanCv(Collection<Estimate> days) {
    double sum = 0;
    int count = 0;
    for (Estimate day : days) {
      Double se = day.se();
      if (se != null && day.value() > 0) {
        sum += se / day.value();
        count++;
      }
    }
    return count == 0 ? null : sum / count;
  }
}
