package org.towerlog.estimates.stock.catchage;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.sampling.Sample;

/**
 * The residual bootstrap of a catch-age fit (Savereide 2001).
 *
 * <p>Each draw adds residuals, resampled within their own source and fishery, to the square roots
 * of the predicted catches and index, and refits. The sum stays on the square-root scale even when
 * it is negative, since cutting it off at zero would inflate the rare ages. Each draw has its own
 * generator, so the result is the same on any number of cores.
 *
 * @param failed the draws whose fit did not converge, which are left out
 */
public record CatchAgeBootstrap(int draws, int failed, Map<Quantity, Spread> spreads) {
  public static final int STANDARD_DRAWS = 1000;
  public static final int FEWEST_DRAWS = 20;
  public static final int MOST_DRAWS = 10_000;
  private static final double MOST_FAILED = 0.2;

  /**
   * How one figure varies over the draws.
   *
   * @param bias the mean of the draws less the estimate
   */
  public record Spread(double estimate, double se, double bias, Interval interval95) {
    public double cv() {
      return se / estimate;
    }

    /** sqrt(SE^2 + bias^2). */
    public double rmse() {
      return Math.sqrt(se * se + bias * bias);
    }
  }

  /**
   * Runs the draws on all cores.
   *
   * @param progress told how many draws are done, from several threads; it may throw to stop the
   *     run
   */
  public static CatchAgeBootstrap of(CatchAgeFit fit, int draws, long seed, IntConsumer progress) {
    if (draws < FEWEST_DRAWS || draws > MOST_DRAWS) {
      throw new CannotEstimate(
          "A catch-age bootstrap takes from 20 to 10,000 draws, not " + draws + ".");
    }
    Map<Quantity, Double> estimates = fit.quantities();
    List<Quantity> names = List.copyOf(estimates.keySet());
    Resampler resampler = new Resampler(fit.model());
    AtomicInteger done = new AtomicInteger();
    List<double[]> rows =
        IntStream.range(0, draws)
            .parallel()
            .mapToObj(
                draw -> {
                  Optional<double[]> row =
                      refit(fit, resampler.draw(Chains.generator(seed, draw)), names);
                  progress.accept(done.incrementAndGet());
                  return row;
                })
            .flatMap(Optional::stream)
            .toList();
    int failed = draws - rows.size();
    if (failed > MOST_FAILED * draws) {
      throw new CannotEstimate(
          "The fit did not converge in "
              + failed
              + " of "
              + draws
              + " bootstrap draws, so the rest would understate its errors. The data say too little about the stock's size.");
    }
    Map<Quantity, Spread> spreads = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      int column = i;
      double[] values =
          rows.stream().mapToDouble(row -> row[column]).filter(Double::isFinite).toArray();
      if (values.length >= (1 - MOST_FAILED) * draws) {
        Sample sample = new Sample(values);
        double estimate = Objects.requireNonNull(estimates.get(names.get(i)));
        spreads.put(
            names.get(i),
            new Spread(estimate, sample.sd(), sample.mean() - estimate, sample.interval(95)));
      }
    }
    return new CatchAgeBootstrap(draws, failed, Collections.unmodifiableMap(spreads));
  }

  /** A draw's figures, with NaN for the reference points of a curve that has none. */
  private static Optional<double[]> refit(
      CatchAgeFit fit, List<Observation> observations, List<Quantity> names) {
    try {
      Map<Quantity, Double> values = fit.refit(observations).quantities();
      return Optional.of(
          names.stream().mapToDouble(name -> values.getOrDefault(name, Double.NaN)).toArray());
    } catch (CannotEstimate notConverged) {
      return Optional.empty();
    }
  }
}
