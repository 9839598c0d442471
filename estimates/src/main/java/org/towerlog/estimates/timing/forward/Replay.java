package org.towerlog.estimates.timing.forward;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.outlook.Likely;

/**
 * A finished season as it stood on a date.
 *
 * @param shown its direct days through that date, at both rivers
 * @param unknown the run's other days, but for short gaps
 * @param known the fish on the direct days and, by a straight line, in the short gaps
 */
public record Replay(Passage shown, List<LocalDate> unknown, double known) {
  private static final int LONGEST_SHORT_GAP = 2;

  /** For a run that lasts from the first to the last date of {@code reach}. */
  public static Replay of(Passage shown, NavigableSet<LocalDate> reach) {
    NavigableMap<LocalDate, Double> fish = shown.own().fish();
    List<LocalDate> unknown = new ArrayList<>();
    double known = shown.own().sum();
    for (LocalDate date = reach.first(); !date.isAfter(reach.last()); date = date.plusDays(1)) {
      var before = fish.floorEntry(date);
      var after = fish.ceilingEntry(date);
      if (before == null
          || after == null
          || ChronoUnit.DAYS.between(before.getKey(), after.getKey()) > LONGEST_SHORT_GAP + 1) {
        unknown.add(date);
      } else if (!fish.containsKey(date)) {
        known += (before.getValue() + after.getValue()) / 2;
      }
    }
    return new Replay(shown, List.copyOf(unknown), known);
  }

  /** The share of a season's fish that passed in its last three direct days. */
  static double endShare(DirectDays season) {
    return season.fish().descendingMap().values().stream().limit(3).mapToDouble(f -> f).sum()
        / season.sum();
  }

  /** The model's outlook for the whole run. */
  public Likely<Double> total(GapModel model, long seed) {
    List<LocalDate> dates = unknown.stream().filter(model::reaches).toList();
    if (dates.isEmpty()) {
      return new Likely<>(known, known, known);
    }
    Sample rest = model.predict(shown, dates, seed).sum();
    Interval interval = rest.interval(90);
    return new Likely<>(known + interval.lower(), known + rest.median(), known + interval.upper());
  }
}
