package org.towerlog.estimates.sonar;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The carcass lengths of one species and sex, as a prior for one year. Year j's n_j lengths scatter
 * with SD s about a year mean, and year means scatter with SD tau about an overall mean M:
 *
 * <pre>
 * shrunken mean = B mean_j + (1 - B) M,   B = tau^2 / (tau^2 + s^2 / n_j)
 * its variance  = B s^2 / n_j + (1 - B)^2 Var(M)
 * </pre>
 *
 * s is pooled within years, and tau is the restricted maximum likelihood (REML) estimate. A year
 * without carcasses takes the mean of the nearest five years' shrunken means, because salmon have
 * become smaller. Later years are used only when there are too few carcasses without them, so that
 * an old season's estimate stays as it was.
 */
public final class CarcassLengths {
  /** Fewer carcasses than this say less than a default does. */
  public static final int NEEDED = 10;

  private static final int SHORTEST_MM = 250;
  private static final int LONGEST_MM = 1500;
  private static final int RECENT_YEARS = 5;
  private static final int REML_ROUNDS = 30;

  /** Tau as a share of the mean: assumed with under three years, and the least ever taken. */
  private static final double ASSUMED_YEAR_EFFECT = 0.05;

  private static final double LEAST_YEAR_EFFECT = 0.02;

  private final NavigableMap<Integer, Sample> years = new TreeMap<>();

  /**
   * A prior, and what it rests on.
   *
   * @param years those whose shrunken means gave its mean
   * @param carcasses how many those years have
   */
  public record Result(LengthPrior prior, List<Integer> years, long carcasses) {}

  /**
   * All that the prior needs of one year's lengths.
   *
   * @param squares the sum of their squared distances from the mean
   */
  public record Sample(long n, double mean, double squares) {}

  /** Takes lengths in mm by year. Impossible ones are ignored. */
  public CarcassLengths(Map<Integer, List<Double>> lengths) {
    lengths.forEach(
        (year, all) -> {
          SummaryStatistics possible = new SummaryStatistics();
          all.stream()
              .sorted()
              .filter(mm -> mm >= SHORTEST_MM && mm <= LONGEST_MM)
              .forEach(possible::addValue);
          if (possible.getN() > 0) {
            years.put(
                year, new Sample(possible.getN(), possible.getMean(), possible.getSecondMoment()));
          }
        });
  }

  /** Gives the same priors as the lengths whose {@link #samples} these are. */
  public static CarcassLengths ofSamples(Map<Integer, Sample> samples) {
    CarcassLengths lengths = new CarcassLengths(Map.of());
    lengths.years.putAll(samples);
    return lengths;
  }

  public Map<Integer, Sample> samples() {
    return Collections.unmodifiableMap(years);
  }

  /** The prior for a year, or null when there are too few carcasses. */
  public @Nullable Result priorFor(int year) {
    Result untilThen = fit(years.headMap(year, true), year);
    return untilThen == null ? fit(years, year) : untilThen;
  }

  private static @Nullable Result fit(NavigableMap<Integer, Sample> years, int year) {
    double freedom = sum(years, y -> y.n() - 1);
    double within = sum(years, Sample::squares) / freedom;
    if (freedom < NEEDED - 1 || !(within > 0)) {
      return null;
    }
    double between = betweenYears(years, within);
    double weight = sum(years, y -> 1 / (between + within / y.n()));
    double overall = sum(years, y -> y.mean() / (between + within / y.n())) / weight;
    List<Integer> used =
        years.containsKey(year)
            ? List.of(year)
            : years.keySet().stream()
                .sorted(Comparator.comparing(y -> Math.abs(y - year)))
                .limit(RECENT_YEARS)
                .sorted()
                .toList();
    SummaryStatistics means = new SummaryStatistics();
    double variance = 0;
    long carcasses = 0;
    for (int one : used) {
      Sample lengths = Objects.requireNonNull(years.get(one));
      double noise = within / lengths.n();
      double kept = between / (between + noise);
      means.addValue(kept * lengths.mean() + (1 - kept) * overall);
      variance += (kept * noise + (1 - kept) * (1 - kept) / weight) / used.size();
      carcasses += lengths.n();
    }
    if (!years.containsKey(year)) {
      variance = between + (variance + between) / used.size();
    }
    double sd = Math.sqrt(within);
    return new Result(
        new LengthPrior(means.getMean(), Math.sqrt(variance), sd, sd / Math.sqrt(2 * freedom)),
        used,
        carcasses);
  }

  /** Tau squared, by iterating the REML equation. */
  private static double betweenYears(Map<Integer, Sample> years, double within) {
    double size = sum(years, Sample::mean) / years.size();
    double between = FastMath.pow(ASSUMED_YEAR_EFFECT * size, 2);
    for (int round = 0; round < REML_ROUNDS && years.size() >= 3; round++) {
      double last = between;
      ToDoubleFunction<Sample> w = y -> 1 / (last + within / y.n());
      ToDoubleFunction<Sample> w2 = y -> FastMath.pow(w.applyAsDouble(y), 2);
      double mean = sum(years, y -> w.applyAsDouble(y) * y.mean()) / sum(years, w);
      double excess =
          sum(
              years,
              y -> w2.applyAsDouble(y) * (FastMath.pow(y.mean() - mean, 2) - within / y.n()));
      between =
          Math.max(
              excess / sum(years, w2) + 1 / sum(years, w),
              FastMath.pow(LEAST_YEAR_EFFECT * size, 2));
    }
    return between;
  }

  private static double sum(Map<Integer, Sample> years, ToDoubleFunction<Sample> figure) {
    return years.values().stream().mapToDouble(figure).sum();
  }
}
