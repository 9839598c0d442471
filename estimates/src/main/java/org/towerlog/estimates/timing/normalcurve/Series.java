package org.towerlog.estimates.timing.normalcurve;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.towerlog.estimates.timing.DirectDays;

/**
 * A season's counts at even steps of a day or a shift, without the zeros that lead and trail.
 *
 * @param steps each count's place: the day of the year times {@code perDay}, plus the shift
 */
record Series(int perDay, int[] steps, double[] fish) {
  static Series byDay(DirectDays days) {
    NavigableMap<Integer, Double> counts = new TreeMap<>();
    days.fish().forEach((date, fish) -> counts.put(DirectDays.dayOfYear(date), fish));
    return trimmed(1, counts);
  }

  static Series byShift(Map<LocalDate, double[]> shifts) {
    int perDay = shifts.values().stream().mapToInt(day -> day.length).max().orElse(1);
    NavigableMap<Integer, Double> counts = new TreeMap<>();
    shifts.forEach(
        (date, day) -> {
          for (int shift = 0; shift < day.length; shift++) {
            if (!Double.isNaN(day[shift])) {
              counts.put(DirectDays.dayOfYear(date) * perDay + shift, Math.max(0, day[shift]));
            }
          }
        });
    return trimmed(perDay, counts);
  }

  private static Series trimmed(int perDay, NavigableMap<Integer, Double> counts) {
    while (!counts.isEmpty() && counts.firstEntry().getValue() == 0) {
      counts.pollFirstEntry();
    }
    while (!counts.isEmpty() && counts.lastEntry().getValue() == 0) {
      counts.pollLastEntry();
    }
    return new Series(
        perDay,
        counts.keySet().stream().mapToInt(Integer::intValue).toArray(),
        counts.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  int size() {
    return steps.length;
  }

  /** The middle of a step, on a scale where a whole day's middle is its number. */
  double day(int step) {
    return (step + 0.5) / perDay - 0.5;
  }

  double mean(Bell bell, int step) {
    return bell.fishPerDay(day(step)) / perDay;
  }

  /** Log E, M and log S by the counts' moments, with straight lines across gaps. */
  double[] guess() {
    double sum = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < size(); i++) {
      double weight =
          fish[i] * (steps[Math.min(i + 1, size() - 1)] - steps[Math.max(i - 1, 0)]) / 2;
      sum += weight;
      first += weight * day(steps[i]);
      second += weight * day(steps[i]) * day(steps[i]);
    }
    double peak = first / sum;
    return new double[] {
      FastMath.log(sum), peak, FastMath.log(Math.max(1, second / sum - peak * peak)) / 2
    };
  }

  /** Up to a constant. Standardised errors are a Markov chain, so each is judged by the last. */
  double logLikelihood(Bell bell, Errors errors) {
    double sum = 0;
    double previous = 0;
    for (int i = 0; i < size(); i++) {
      double mean = mean(bell, steps[i]);
      double sd = errors.sd(mean);
      double error = (fish[i] - mean) / sd;
      double correlation = i == 0 ? 0 : errors.correlation(steps[i] - steps[i - 1]);
      double variance = 1 - correlation * correlation;
      double news = error - correlation * previous;
      sum -= (FastMath.log(sd * sd * variance) + news * news / variance) / 2;
      previous = error;
    }
    return sum;
  }

  /** One joint draw of whole days, in order. A shift that was counted keeps its count. */
  double[] draw(int[] days, Bell bell, Errors errors, RandomGenerator random) {
    double[] drawn = new double[days.length];
    int next = 0;
    int lastStep = -1;
    double lastError = 0;
    for (int d = 0; d < days.length; d++) {
      for (int step = days[d] * perDay; step < (days[d] + 1) * perDay; step++) {
        for (; next < size() && steps[next] <= step; next++) {
          lastStep = steps[next];
          lastError = error(next, bell, errors);
        }
        if (lastStep != step) {
          double before = lastStep < 0 ? 0 : errors.correlation(step - lastStep);
          double after = next == size() ? 0 : errors.correlation(steps[next] - step);
          double nextError = next == size() ? 0 : error(next, bell, errors);
          double both = 1 - before * before * after * after;
          lastError =
              (before * (1 - after * after) * lastError + after * (1 - before * before) * nextError)
                      / both
                  + Math.sqrt((1 - before * before) * (1 - after * after) / both)
                      * random.nextGaussian();
          lastStep = step;
        }
        double mean = mean(bell, step);
        drawn[d] += mean + errors.sd(mean) * lastError;
      }
      drawn[d] = Math.max(0, drawn[d]);
    }
    return drawn;
  }

  private double error(int i, Bell bell, Errors errors) {
    double mean = mean(bell, steps[i]);
    return (fish[i] - mean) / errors.sd(mean);
  }
}
