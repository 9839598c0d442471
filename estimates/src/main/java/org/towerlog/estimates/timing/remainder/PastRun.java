package org.towerlog.estimates.timing.remainder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.towerlog.estimates.timing.DirectDays;

/**
 * A year's run with a figure for every day. Gaps are crossed by a straight line. Where it was
 * counted over fewer dates than most years, the rest of those dates follow the years' mean curve.
 *
 * @param fish by day of the year
 * @param counted the fish on its direct days
 * @param endShare the share of its fish in its last three counted days
 */
record PastRun(
    int year, double[] fish, int firstDay, int lastDay, double counted, double endShare) {
  static final int DAYS = 366;

  private static final int FILL_ROUNDS = 3;

  /** However little of the run a year's dates usually hold, they are taken to hold this much. */
  private static final double LEAST_SHARE = 0.3;

  /** The useful years among these days, latest first. */
  static List<PastRun> list(DirectDays history) {
    List<PastRun> runs = new ArrayList<>();
    for (int year : history.years()) {
      DirectDays days = history.in(year);
      if (days.useful()) {
        runs.add(0, of(year, days));
      }
    }
    return runs.isEmpty() ? runs : withEnds(runs);
  }

  /** From the first to the last direct day, of which there must be one. */
  static PastRun of(int year, DirectDays days) {
    double[] fish = new double[DAYS];
    int first = DirectDays.dayOfYear(days.fish().firstKey());
    int last = first;
    for (var entry : days.fish().entrySet()) {
      int day = DirectDays.dayOfYear(entry.getKey());
      fish[day] += entry.getValue();
      for (int d = last + 1; d < day; d++) {
        fish[d] = fish[last] + (fish[day] - fish[last]) * (d - last) / (day - last);
      }
      last = day;
    }
    double end = Arrays.stream(fish, Math.max(0, last - 2), last + 1).sum();
    return new PastRun(year, fish, first, last, days.sum(), end / Math.max(1, StatUtils.sum(fish)));
  }

  double total() {
    return StatUtils.sum(fish);
  }

  double countedShare() {
    return counted / total();
  }

  /** The fish on a day, had the run been this many days later. */
  double on(int day, int later) {
    return day - later < 0 || day - later >= DAYS ? 0 : fish[day - later];
  }

  /** The day by whose end this share of the run had passed. */
  int dayOf(double share) {
    double left = share * total();
    int day = firstDay;
    for (int d = 1; d < DAYS && left > 0; d++) {
      left -= fish[d];
      day = d;
    }
    return day;
  }

  private static List<PastRun> withEnds(List<PastRun> runs) {
    double[] usual = meanCurve(runs);
    for (int round = 1; round < FILL_ROUNDS; round++) {
      double[] curve = usual;
      usual = meanCurve(runs.stream().map(run -> run.extended(curve, 0, DAYS)).toList());
    }
    double[] curve = usual;
    double from = median(runs, PastRun::firstDay);
    double to = median(runs, PastRun::lastDay);
    return runs.stream().map(run -> run.extended(curve, from, to)).toList();
  }

  private static double[] meanCurve(List<PastRun> runs) {
    double[] shares = new double[DAYS];
    for (PastRun run : runs) {
      double whole = run.total() * runs.size();
      Arrays.setAll(shares, day -> shares[day] + run.fish[day] / whole);
    }
    return shares;
  }

  private PastRun extended(double[] curve, double from, double to) {
    double size =
        total() / Math.max(LEAST_SHARE, Arrays.stream(curve, firstDay, lastDay + 1).sum());
    double[] longer = fish.clone();
    for (int day = 0; day < DAYS; day++) {
      if ((day < firstDay || day > lastDay) && day >= from && day <= to) {
        longer[day] = size * curve[day];
      }
    }
    return new PastRun(year, longer, firstDay, lastDay, counted, endShare);
  }

  private static double median(List<PastRun> runs, ToIntFunction<PastRun> day) {
    return StatUtils.percentile(runs.stream().mapToInt(day).asDoubleStream().toArray(), 50);
  }
}
