package org.towerlog.estimates.sampling;

import java.util.function.DoublePredicate;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * One no-U-turn transition. The path is doubled, forwards or backwards at random, until it turns on
 * itself; the next draw is one of its points, chosen in proportion to exp(-energy).
 */
final class Trajectory {
  private static final int MAX_DOUBLINGS = 10;
  private static final double DIVERGENT_ENERGY = 1000;

  /** A stretch of path, from first to last in the direction in which it was grown. */
  private record Stretch(
      Particle first, Particle last, double[] momentumSum, Particle choice, double logWeight) {
    Stretch reversed() {
      return new Stretch(last, first, momentumSum, choice, logWeight);
    }
  }

  private final LogDensity density;
  private final Metric metric;
  private final RandomGenerator random;
  private double startEnergy;
  private double accepted;
  private int steps;
  private boolean divergent;

  Trajectory(LogDensity density, Metric metric, RandomGenerator random) {
    this.density = density;
    this.metric = metric;
    this.random = random;
  }

  Particle next(Particle from, double step) {
    Particle start = from.pushed(random);
    startEnergy = start.energy();
    accepted = 0;
    steps = 0;
    divergent = false;
    Stretch path = new Stretch(start, start, start.momentum(), start, 0);
    double heading = step;
    for (int depth = 0; depth < MAX_DOUBLINGS; depth++) {
      if (random.nextBoolean()) {
        path = path.reversed();
        heading = -heading;
      }
      Stretch added = grow(path.last(), heading, depth);
      if (added == null) {
        break;
      }
      // Favouring the new half keeps the distribution and moves further.
      Stretch joined = join(path, added, true);
      if (turns(path, added, joined)) {
        return joined.choice();
      }
      path = joined;
    }
    return path.choice();
  }

  /** The mean chance of acceptance over the last transition's steps. */
  double acceptance() {
    return accepted / steps;
  }

  /** Whether the last transition lost its energy, as happens where the density is too sharp. */
  boolean divergent() {
    return divergent;
  }

  /** A step size, from this guess, at which a single step is accepted about half of the time. */
  double fittingStep(Particle from, double guess) {
    Particle start = from.pushed(random);
    DoublePredicate small =
        size -> start.leapfrog(size, metric, density).energy() - start.energy() < 0.7;
    boolean grow = small.test(guess);
    double step = guess;
    for (int i = 0; i < 40 && small.test(step) == grow; i++) {
      step *= grow ? 2 : 0.5;
    }
    return grow ? step / 2 : step;
  }

  /** 2^depth further steps, or null if they diverge or turn. */
  private @Nullable Stretch grow(Particle from, double step, int depth) {
    if (depth == 0) {
      Particle next = from.leapfrog(step, metric, density);
      double logWeight = startEnergy - next.energy();
      steps++;
      accepted += StrictMath.exp(Math.min(0, logWeight));
      divergent = logWeight < -DIVERGENT_ENERGY;
      return divergent ? null : new Stretch(next, next, next.momentum(), next, logWeight);
    }
    Stretch near = grow(from, step, depth - 1);
    Stretch far = near == null ? null : grow(near.last(), step, depth - 1);
    if (near == null || far == null) {
      return null;
    }
    Stretch joined = join(near, far, false);
    return turns(near, far, joined) ? null : joined;
  }

  private Stretch join(Stretch near, Stretch far, boolean favourFar) {
    double odds = FastMath.exp(far.logWeight() - near.logWeight());
    double logWeight =
        odds > 1
            ? far.logWeight() + FastMath.log(1 + 1 / odds)
            : near.logWeight() + FastMath.log(1 + odds);
    boolean takeFar = random.nextDouble() < (favourFar ? odds : 1 / (1 + 1 / odds));
    double[] sum = MathArrays.ebeAdd(near.momentumSum(), far.momentumSum());
    return new Stretch(near.first(), far.last(), sum, (takeFar ? far : near).choice(), logWeight);
  }

  /**
   * Tests the whole, and each half with one step of the other, which catches a turn at the seam.
   */
  private static boolean turns(Stretch near, Stretch far, Stretch whole) {
    return turns(near.first(), far.last(), whole.momentumSum())
        || turns(
            near.first(),
            far.first(),
            MathArrays.ebeAdd(near.momentumSum(), far.first().momentum()))
        || turns(
            near.last(), far.last(), MathArrays.ebeAdd(far.momentumSum(), near.last().momentum()));
  }

  private static boolean turns(Particle first, Particle last, double[] momentumSum) {
    double atFirst = 0;
    double atLast = 0;
    for (int i = 0; i < momentumSum.length; i++) {
      atFirst += first.momentum()[i] * momentumSum[i];
      atLast += last.momentum()[i] * momentumSum[i];
    }
    return atFirst <= 0 || atLast <= 0;
  }
}
