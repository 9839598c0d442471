package org.towerlog.estimates.stock.catchage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Which of three broods is taken to be the smallest, the median and the largest.
 *
 * <p>A median has a corner where two values meet, on which a gradient method stalls. So a fit keeps
 * one ranking, as two limits, and starts again under a neighbouring ranking if it ends against one.
 */
record Ranking(int low, int median, int high) {
  private static final double LEVEL = 1e-5;

  /** The ranking of the three values that start at {@code first}. */
  static Ranking of(int first, IntToDoubleFunction value) {
    List<Integer> order =
        IntStream.range(first, first + 3)
            .boxed()
            .sorted(Comparator.comparingDouble(value::applyAsDouble))
            .toList();
    return new Ranking(order.get(0), order.get(1), order.get(2));
  }

  /** Both are at or below zero while the ranking holds. */
  List<Dual> limits(Dual[] returns) {
    return List.of(
        returns[low].over(returns[median]).plus(-1), returns[median].over(returns[high]).plus(-1));
  }

  /** The rankings that swap the median with a brood that it has drawn level with. */
  List<Ranking> neighbours(Dual[] returns) {
    List<Dual> limits = limits(returns);
    List<Ranking> next = new ArrayList<>();
    if (limits.get(0).value > -LEVEL) {
      next.add(new Ranking(median, low, high));
    }
    if (limits.get(1).value > -LEVEL) {
      next.add(new Ranking(low, high, median));
    }
    return next;
  }
}
