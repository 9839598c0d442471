package org.towerlog.estimates.season;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;

/**
 * A season's escapement. Its variance is the sum of the whole covariance matrix of its days.
 * Imported days bring no variance and add none; if nothing else does, the total's is unknown. What
 * may be said of a total is for its {@link Claim} to decide.
 *
 * @param estimate null when no day has one
 * @param fishByMethod the part of the estimate that each method in use gave
 * @param gaps the days with no estimate, which make the total a minimum
 * @param modelVariance the part of the variance that comes from modelled days
 */
public record Total(
    @Nullable Estimate estimate,
    Map<Method, Double> fishByMethod,
    List<LocalDate> gaps,
    double modelVariance) {

  /** The largest share of a reportable total that may come from modelled days. */
  public static final double MOST_MODELLED = 0.25;

  /** The aim for precision: a 95% interval that lies within this share of the estimate. */
  public static final double PRECISION_AIM = 0.15;

  public Total {
    fishByMethod = Collections.unmodifiableMap(new TreeMap<>(fishByMethod));
    gaps = List.copyOf(gaps);
  }

  static Total of(Season season) {
    List<Day> days = season.days().stream().filter(day -> day.estimate() != null).toList();
    Map<Method, Double> fish = new EnumMap<>(Method.class);
    double sum = 0;
    double variance = 0;
    double modelVariance = 0;
    boolean imported = false;
    for (Day day : days) {
      double value = Objects.requireNonNull(day.estimate()).value();
      fish.merge(day.method(), value, Double::sum);
      sum += value;
      if (season.imported(day)) {
        imported = true;
        continue;
      }
      for (Day other : days) {
        double covariance = Objects.requireNonNullElse(season.covariance(day, other), Double.NaN);
        variance += covariance;
        modelVariance += day.method() == Method.MODEL ? covariance : 0;
      }
    }
    boolean unknown = Double.isNaN(variance) || (imported && variance == 0);
    Estimate estimate = new Estimate(sum, unknown ? null : Math.max(0, variance));
    return new Total(
        days.isEmpty() ? null : estimate, fish, season.gaps(), Math.max(0, modelVariance));
  }

  /** The fish on days with a direct estimate; null when there is no such day. */
  public @Nullable Double countedMinimum() {
    return fishByMethod.entrySet().stream()
        .filter(entry -> entry.getKey().direct())
        .map(Map.Entry::getValue)
        .reduce(Double::sum)
        .orElse(null);
  }

  /** The method's share of the total; null unless the total is above zero. */
  public @Nullable Double share(Method method) {
    return estimate == null || estimate.value() <= 0
        ? null
        : fishByMethod.getOrDefault(method, 0.0) / estimate.value();
  }

  public boolean onlyAMinimum() {
    return !gaps.isEmpty();
  }

  public boolean tooMuchModelled() {
    double modelled = fishByMethod.getOrDefault(Method.MODEL, 0.0);
    return estimate != null && modelled > 0 && modelled > MOST_MODELLED * estimate.value();
  }

  /** Whether every day has an estimate, and not too much is modelled. A {@link Claim} asks more. */
  public boolean reportable() {
    return estimate != null && !onlyAMinimum() && !tooMuchModelled();
  }

  /** Null when the variance is unknown. */
  public @Nullable Interval interval90() {
    return interval(Estimate.Z90);
  }

  /**
   * Counted days err normally. Modelled days cannot fall below zero and can be far too low, so
   * their sum is taken as log-normal, with its estimate as the median. On each side the two margins
   * add in squares. With no modelled day this is the estimate plus or minus z SE.
   */
  private @Nullable Interval interval(double z) {
    if (estimate == null || estimate.variance() == null) {
      return null;
    }
    double median = fishByMethod.getOrDefault(Method.MODEL, 0.0);
    double below = 0;
    double above = z * Math.sqrt(modelVariance);
    if (median > 0) {
      // A log-normal's variance is median^2 x (x - 1), where x = exp(sigma^2).
      double x = (1 + Math.sqrt(1 + 4 * modelVariance / (median * median))) / 2;
      double factor = StrictMath.exp(z * Math.sqrt(StrictMath.log(x)));
      below = median - median / factor;
      above = median * factor - median;
    }
    double counted = z * Math.sqrt(Math.max(0, estimate.variance() - modelVariance));
    return new Interval(
        estimate.value() - StrictMath.hypot(counted, below),
        estimate.value() + StrictMath.hypot(counted, above));
  }

  /** Half the width of the 95% interval as a share of the estimate; null when that is unknown. */
  public @Nullable Double precision() {
    Interval interval = interval(Estimate.Z95);
    return estimate == null || interval == null || estimate.value() <= 0
        ? null
        : interval.width() / 2 / estimate.value();
  }

  /** Where the season stands against a goal. One that is not reportable is judged by its floor. */
  public GoalStatus against(Interval goal) {
    if (estimate != null && reportable()) {
      return GoalStatus.of(estimate.value(), goal);
    }
    Double floor = countedMinimum();
    return floor == null ? GoalStatus.UNKNOWN : GoalStatus.ofMinimum(floor, goal);
  }
}
