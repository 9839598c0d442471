package org.towerlog.estimates.tower;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;

/**
 * The tower's estimates for the finished days of a season.
 *
 * @param full days with a variance of their own
 * @param oneShift days with one complete shift, whose SE is the mean CV times abs(N)
 * @param meanCv the mean of SE/N over full days with N above zero; null until there is one
 */
public record TowerDays(
    Map<LocalDate, Estimate> full, Map<LocalDate, Estimate> oneShift, @Nullable Double meanCv) {

  public static final TowerDays NONE = new TowerDays(Map.of(), Map.of(), null);

  public TowerDays {
    full = Map.copyOf(full);
    oneShift = Map.copyOf(oneShift);
  }

  /** Expands each day's 24 hourly values, in which NaN stands for no usable count. */
  public static TowerDays of(SortedMap<LocalDate, double[]> hours, Design design, Rules rules) {
    Map<LocalDate, Estimate> full = new TreeMap<>();
    Map<LocalDate, Estimate> oneShift = new TreeMap<>();
    hours.forEach(
        (date, periods) -> {
          Expansion day = Expansion.of(periods, design, rules);
          Estimate estimate = day.estimate();
          if (estimate != null && (day.standsAlone() || rules == Rules.PUBLISHED)) {
            (day.standsAlone() ? full : oneShift).put(date, estimate);
          }
        });
    Double meanCv = meanCv(full.values());
    oneShift.replaceAll((date, day) -> Estimate.withCv(day.value(), meanCv));
    return new TowerDays(full, oneShift, meanCv);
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
