package org.towerlog.estimates.stock.catchage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.random.RandomGenerator;

/** Makes the bootstrap's data sets from a fit's predictions and residuals. */
final class Resampler {
  /** The observations of each source and fishery, with their predictions and residuals. */
  private final Collection<List<Fitted>> pools;

  /** A residual is scaled by its survey's weight, so that all in a pool are alike. */
  private record Fitted(Observation seen, double predictedRoot, double residual) {}

  Resampler(Model model) {
    Map<String, List<Fitted>> bySource = new LinkedHashMap<>();
    for (Observation seen : model.frame.observations()) {
      double root = Math.sqrt(model.predicted(seen).value);
      bySource
          .computeIfAbsent(seen.source() + " " + seen.g(), pool -> new ArrayList<>())
          .add(new Fitted(seen, root, Math.sqrt(seen.quality()) * (seen.root() - root)));
    }
    pools = bySource.values();
  }

  List<Observation> draw(RandomGenerator random) {
    List<Observation> drawn = new ArrayList<>();
    for (List<Fitted> pool : pools) {
      for (Fitted fitted : pool) {
        double residual = pool.get(random.nextInt(pool.size())).residual();
        drawn.add(
            fitted
                .seen()
                .withRoot(fitted.predictedRoot() + residual / Math.sqrt(fitted.seen().quality())));
      }
    }
    return drawn;
  }
}
