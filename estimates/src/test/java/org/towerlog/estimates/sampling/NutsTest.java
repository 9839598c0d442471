package org.towerlog.estimates.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.apache.commons.math3.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.CannotEstimate;

class NutsTest {
  private static final Nuts NUTS = new Nuts(new Chains(4, 300, 1500, 1));
  private static final List<String> XY = List.of("x", "y");

  /** x is Normal(3, 1), and y given x is Normal(100 x, 10^2): a correlation of 0.995. */
  private static double ridge(double[] at, double[] gradient) {
    double z = (at[1] - 100 * at[0]) / 10;
    gradient[0] = 3 - at[0] + 10 * z;
    gradient[1] = -z / 10;
    return -((at[0] - 3) * (at[0] - 3) + z * z) / 2;
  }

  private static double[] scattered(RandomGenerator random) {
    return new double[] {random.nextGaussian(), random.nextGaussian()};
  }

  private static Draws ridgeDraws() {
    return NUTS.sample(XY, () -> NutsTest::ridge, NutsTest::scattered);
  }

  @Test
  void aNarrowRidgeIsSampledAsWellAsARoundHill() {
    Draws draws = ridgeDraws();
    assertThat(draws.of("x").mean()).isCloseTo(3, within(0.07));
    assertThat(draws.of("y").sd()).isCloseTo(Math.hypot(100, 10), within(5.0));
    assertThat(draws.convergence().worstEffectiveSize().effectiveSize()).isGreaterThan(2000);
    assertThat(draws.convergence().verdict()).startsWith("The fit has converged");
  }

  @Test
  void aSkewedDensityGivesItsKnownPercentiles() {
    LogDensity logOfExponential =
        (at, gradient) -> {
          gradient[0] = 1 - StrictMath.exp(at[0]);
          return at[0] - StrictMath.exp(at[0]);
        };
    Sample sample =
        new Nuts(new Chains(4, 300, 10_000, 1))
            .sample(
                List.of("log"),
                () -> logOfExponential,
                random -> new double[] {random.nextGaussian()})
            .map(List.of("x"), row -> new double[] {StrictMath.exp(row[0])})
            .of("x");
    assertThat(sample.median()).isCloseTo(Math.log(2), within(0.03));
    assertThat(sample.interval(90).upper()).isCloseTo(Math.log(20), within(0.1));
    assertThat(sample.shareAtLeast(1)).isCloseTo(Math.exp(-1), within(0.015));
  }

  @Test
  void theDrawsDoNotDependOnTheNumberOfCores() {
    List<double[]> results = new ArrayList<>();
    for (int cores : new int[] {1, 4}) {
      ForkJoinPool pool = new ForkJoinPool(cores);
      results.add(pool.submit(NutsTest::ridgeDraws).join().column(1));
      pool.shutdown();
    }
    assertThat(results.get(0)).isEqualTo(results.get(1));
  }

  @Test
  void anImpossibleModelIsRefused() {
    assertThatThrownBy(
            () -> NUTS.sample(XY, () -> (at, gradient) -> Double.NaN, NutsTest::scattered))
        .isInstanceOf(CannotEstimate.class);
  }
}
