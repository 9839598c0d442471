package org.towerlog.estimates.timing;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.NormalDistribution;

/** Bell-shaped runs with known sizes and peaks, and lognormal scatter. */
public final class SimulatedRuns {
  public static final int DAYS = 54;

  private SimulatedRuns() {}

  /** A run of 54 days from {@code first}, whose SD is 7 days; {@code peak} counts from 0. */
  public static DirectDays run(
      LocalDate first, double fish, double peak, double scatter, long seed) {
    Random random = new Random(seed * 7919 + first.getYear() * 104_729L);
    NavigableMap<LocalDate, Double> days = new TreeMap<>();
    for (int d = 0; d < DAYS; d++) {
      double mean = fish * new NormalDistribution(null, peak, 7).density(d);
      days.put(
          first.plusDays(d),
          Math.rint(mean * Math.exp(scatter * random.nextGaussian() - scatter * scatter / 2)));
    }
    return new DirectDays(days);
  }

  /** The years from 2001 at two rivers that share each year's size and timing. */
  public static Passage history(MonthDay first, int years, double fish) {
    Random random = new Random(years);
    NavigableMap<LocalDate, Double> own = new TreeMap<>();
    NavigableMap<LocalDate, Double> sister = new TreeMap<>();
    for (int year = 2001; year < 2001 + years; year++) {
      double size = fish * Math.exp(0.5 * random.nextGaussian());
      double peak = 26 + 3 * random.nextGaussian();
      own.putAll(run(first.atYear(year), size, peak, 0.3, 1).fish());
      sister.putAll(run(first.atYear(year), size / 2, peak - 1, 0.3, 2).fish());
    }
    return new Passage(new DirectDays(own), new DirectDays(sister));
  }

  public static List<LocalDate> days(LocalDate first, int count) {
    return first.datesUntil(first.plusDays(count)).toList();
  }
}
