package org.towerlog.estimates.stock.ricker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.stock.Recruitment;
import org.towerlog.estimates.stock.SpawnerRecruit;

/**
 * The residual bootstrap of a Ricker fit. Each draw adds resampled residuals to the fitted ln(R/S),
 * refits the line and its variance, and solves for S_MSY.
 *
 * <p>A draw with no density dependence has no S_MSY; it is dropped and counted. A draw that cannot
 * replace itself has an S_MSY of zero.
 */
public final class RickerBootstrap {
  public static final int STANDARD_DRAWS = 1000;
  public static final int FEWEST_DRAWS = 100;
  public static final int MOST_DRAWS = 1_000_000;

  private final List<Recruitment.Ricker> curves;
  private final double[] optima;
  private final double[] sorted;
  private final int dropped;
  private final double estimate;

  private RickerBootstrap(List<Recruitment.Ricker> curves, int dropped, double estimate) {
    this.curves = curves;
    this.dropped = dropped;
    this.estimate = estimate;
    optima = curves.stream().mapToDouble(Recruitment::sMsy).toArray();
    sorted = optima.clone();
    Arrays.sort(sorted);
  }

  public static RickerBootstrap of(RickerFit fit, int draws, long seed) {
    if (draws < FEWEST_DRAWS || draws > MOST_DRAWS) {
      throw new CannotEstimate(
          "A Ricker bootstrap takes from 100 to 1,000,000 draws, not " + draws + ".");
    }
    double[] spawners = fit.broods().stream().mapToDouble(SpawnerRecruit::spawners).toArray();
    double[] residuals = fit.residuals().values().stream().mapToDouble(r -> r).toArray();
    double[] logRatios = new double[spawners.length];
    RandomGenerator random = Chains.generator(seed, 0);
    List<Recruitment.Ricker> curves = new ArrayList<>(draws);
    for (int draw = 0; draw < draws; draw++) {
      for (int i = 0; i < spawners.length; i++) {
        logRatios[i] = fit.line().at(spawners[i]) + residuals[random.nextInt(residuals.length)];
      }
      Line line = Line.through(spawners, logRatios);
      if (line.b() > 0) {
        curves.add(line.mean(fit.spawnerShare()));
      }
    }
    return new RickerBootstrap(curves, draws - curves.size(), fit.sMsy());
  }

  public int draws() {
    return sorted.length + dropped;
  }

  /** The draws that showed no density dependence. */
  public int dropped() {
    return dropped;
  }

  /** The 90% interval of S_MSY: of 1,000 sorted draws, the 51st and the 950th. */
  public Interval interval90() {
    int tail = sorted.length / 20;
    return new Interval(sorted[tail], sorted[sorted.length - 1 - tail]);
  }

  /** The mean S_MSY. Draws with a slope near zero give it a heavy tail; prefer the interval. */
  public double mean() {
    return StatUtils.mean(sorted);
  }

  public double se() {
    return Math.sqrt(StatUtils.variance(sorted));
  }

  public double cv() {
    return se() / mean();
  }

  /** (mean of the draws - estimate) / estimate. */
  public double relativeBias() {
    return mean() / estimate - 1;
  }

  /**
   * The yield profile: for each escapement, the share of draws in which it yields at least a given
   * part of that draw's maximum sustained yield.
   */
  public double[] yieldProfile(double[] escapements, double partOfMsy) {
    double[] reached = new double[escapements.length];
    for (int draw = 0; draw < optima.length; draw++) {
      Recruitment curve = curves.get(draw);
      double wanted = partOfMsy * curve.at(optima[draw]).yield();
      for (int i = 0; i < escapements.length; i++) {
        reached[i] += wanted > 0 && curve.at(escapements[i]).yield() >= wanted ? 1 : 0;
      }
    }
    return Arrays.stream(reached).map(count -> count / optima.length).toArray();
  }
}
