package org.towerlog.estimates.stock.catchage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One source's part of the objective.
 *
 * @param rss its sum of squares before the source's weight, but with each survey's own
 */
public record Component(
    Source source, @Nullable String fishery, int terms, double rss, double weight) {
  public double weighted() {
    return weight * rss;
  }

  static List<Component> of(List<Residual> residuals) {
    Map<String, Component> bySource = new LinkedHashMap<>();
    for (Residual term : residuals) {
      bySource.merge(
          term.source() + " " + term.fishery(),
          new Component(
              term.source(), term.fishery(), 1, term.error() * term.error(), term.weight()),
          (sum, one) ->
              new Component(sum.source, sum.fishery, sum.terms + 1, sum.rss + one.rss, sum.weight));
    }
    return List.copyOf(bySource.values());
  }
}
