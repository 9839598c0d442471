package org.towerlog.estimates.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.Interval;

class ConvergenceTest {
  private static Convergence autoregressive(double phi, double drift, int length) {
    return new Chains(4, 0, length, 7)
        .run(
            List.of("x"),
            random -> {
              double[][] chain = new double[length][];
              double x = 0;
              for (int i = 0; i < length; i++) {
                x = phi * x + random.nextGaussian();
                chain[i] = new double[] {x + drift * i};
              }
              return chain;
            })
        .convergence();
  }

  @Test
  void effectiveSizeFollowsTheFormulaForAnAutoregression() {
    double expected = 80_000 * (1 - 0.8) / (1 + 0.8);
    assertThat(autoregressive(0.8, 0, 20_000).worstEffectiveSize().effectiveSize())
        .isCloseTo(expected, within(0.1 * expected));
  }

  @Test
  void splitRHatMatchesAHandCalculation() {
    // Halves 1 2, 3 4, 1 2, 3 4: W = 1/2 and B/n = 4/3.
    assertThat(Mixing.of("x", new double[] {1, 2, 3, 4, 1, 2, 3, 4}, 2).rHat())
        .isCloseTo(Math.sqrt((0.25 + 4.0 / 3) / 0.5), within(1e-12));
  }

  @Test
  void chainsThatDriftTogetherHaveNotConverged() {
    assertThat(autoregressive(0, 0.003, 1000).verdict())
        .startsWith("The fit has not converged: its chains disagree on x");
  }

  @Test
  void tooFewDrawsOrManyDivergencesHaveNotConverged() {
    assertThat(new Convergence(List.of(new Mixing("x", 1, 40)), 1000, 0).verdict())
        .contains("is 40, under 100");
    assertThat(new Convergence(List.of(new Mixing("x", 1, 900)), 1000, 50).converged()).isFalse();
  }

  @Test
  void percentilesInterpolateAsInR() {
    Sample sample = new Sample(new double[] {8, 1, 4, 2});
    assertThat(sample.median()).isEqualTo(3);
    assertThat(sample.percentile(90)).isCloseTo(6.8, within(1e-12));
    assertThat(sample.interval(100)).isEqualTo(new Interval(1, 8));
  }
}
