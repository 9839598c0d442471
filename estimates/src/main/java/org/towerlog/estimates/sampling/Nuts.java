package org.towerlog.estimates.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.random.RandomGenerator;
import org.towerlog.estimates.CannotEstimate;

/**
 * The no-U-turn sampler, a Hamiltonian Monte Carlo that chooses its own path length. Warm-up learns
 * the step size and, in windows of doubling length, the posterior's full covariance, so that
 * correlated parameters cost no more than independent ones. It starts best when each parameter's
 * spread is within a factor of ten or so of 1.
 *
 * @param acceptance the share of steps to accept; nearer 1 is slower, and safer in sharp corners
 */
public record Nuts(Chains chains, double acceptance) {
  private static final int FIRST_WINDOW = 25;
  private static final int STARTS_TRIED = 100;

  private record Run(double[][] draws, int divergent) {}

  public Nuts {
    if (!(acceptance > 0 && acceptance < 1)) {
      throw new IllegalArgumentException("Acceptance is between 0 and 1, not " + acceptance);
    }
  }

  public Nuts(Chains chains) {
    this(chains, 0.8);
  }

  /**
   * Samples a density.
   *
   * @param density called once for each chain, so that each may have its own working space
   * @param start a chain's first point; scatter these, or R-hat cannot tell that chains disagree
   */
  public Draws sample(
      List<String> names, Supplier<LogDensity> density, Function<RandomGenerator, double[]> start) {
    List<Run> runs = chains.each(random -> run(density.get(), start, random));
    return new Draws(
        names,
        runs.stream().map(Run::draws).toList(),
        runs.stream().mapToInt(Run::divergent).sum());
  }

  private Run run(
      LogDensity density, Function<RandomGenerator, double[]> start, RandomGenerator random) {
    Particle now = possibleStart(density, start, random);
    Trajectory trajectory = new Trajectory(density, Metric.unit(now.position().length), random);
    double step = 1;
    List<Integer> windows = windows();
    for (int w = 0; w < windows.size(); w++) {
      step = trajectory.fittingStep(now, step);
      StepSize tuning = new StepSize(step, acceptance);
      List<double[]> seen = new ArrayList<>();
      for (int i = 0; i < windows.get(w); i++) {
        now = trajectory.next(now, step);
        step = tuning.after(trajectory.acceptance());
        seen.add(now.position());
      }
      step = tuning.settled();
      if (w > 0 && w < windows.size() - 1) {
        trajectory = new Trajectory(density, Metric.of(seen), random);
      }
    }
    double[][] draws = new double[chains.draws()][];
    int divergent = 0;
    for (int i = 0; i < draws.length; i++) {
      now = trajectory.next(now, step);
      draws[i] = now.position();
      divergent += trajectory.divergent() ? 1 : 0;
    }
    return new Run(draws, divergent);
  }

  /** The first window finds the posterior, the last settles the step, the others fit the metric. */
  private List<Integer> windows() {
    int opening = Math.min(50, chains.warmup() / 10);
    int closing = Math.min(100, chains.warmup() / 5);
    List<Integer> windows = new ArrayList<>(List.of(opening));
    int left = chains.warmup() - opening - closing;
    for (int length = FIRST_WINDOW; left >= length; length *= 2) {
      int taken = left < 3 * length ? left : length;
      windows.add(taken);
      left -= taken;
    }
    windows.add(closing + left);
    return windows;
  }

  private static Particle possibleStart(
      LogDensity density, Function<RandomGenerator, double[]> start, RandomGenerator random) {
    for (int i = 0; i < STARTS_TRIED; i++) {
      Particle particle = Particle.at(start.apply(random), density);
      if (Double.isFinite(particle.logDensity())) {
        return particle;
      }
    }
    throw new CannotEstimate("The model found no values of its parameters that fit these data.");
  }
}
