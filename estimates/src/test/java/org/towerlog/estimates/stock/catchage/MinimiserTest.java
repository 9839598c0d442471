package org.towerlog.estimates.stock.catchage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class MinimiserTest {
  /** Makes one residual small, from 1 and between 0 and the upper bound. */
  private static Optional<double[]> minimum(double upper, UnaryOperator<Dual> residual) {
    return new Minimiser(
            point ->
                new Minimiser.Terms(List.of(residual.apply(Dual.unknown(0, point[0]))), List.of()),
            new double[] {1},
            new double[] {0},
            new double[] {upper},
            1,
            100)
        .minimum();
  }

  @Test
  void aMinimumInsideTheBoundsOrOnOneIsFound() {
    assertThat(minimum(10, x -> x.plus(-3)).orElseThrow()[0]).isCloseTo(3, within(1e-5));
    assertThat(minimum(2, x -> x.plus(-3)).orElseThrow()[0]).isCloseTo(2, within(1e-5));
  }

  @Test
  void aSearchThatCanTakeNoStepDownASlopeHasNotConverged() {
    assertThat(minimum(10, x -> x.value > 1 ? Dual.constant(Double.NaN) : x.plus(-3))).isEmpty();
  }

  @Test
  void aSystemThatCannotBeSolvedHasNotConverged() {
    assertThat(minimum(10, x -> x.plus(-x.value).times(1e200).times(1e200).plus(2))).isEmpty();
  }
}
