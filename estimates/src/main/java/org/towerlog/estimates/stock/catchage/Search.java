package org.towerlog.estimates.stock.catchage;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.towerlog.estimates.CannotEstimate;

/** The search for the unknowns that best fit one set of observations. */
record Search(Frame frame, Layout layout, List<Observation> observations, int steps) {
  private static final double STIFFNESS_PER_FISH = 300;

  /** A minimum under one ranking of the early broods. */
  static final class Found {
    final double[] point;
    final Model model;
    final double objective;

    Found(double[] point, Model model, List<Observation> observations) {
      this.point = point;
      this.model = model;
      objective =
          model.terms(observations).residuals().stream().mapToDouble(r -> r.value * r.value).sum();
    }
  }

  Found from(double[] start) {
    Ranking ranking = layout.ranking(start);
    Set<Ranking> tried = new HashSet<>(Set.of(ranking));
    Found best = under(ranking, start);
    Deque<Ranking> waiting = new ArrayDeque<>(neighbours(ranking, best));
    while (!waiting.isEmpty()) {
      Ranking next = waiting.remove();
      if (tried.add(next)) {
        Found found = under(next, best.point);
        if (found.objective <= best.objective * (1 + 1e-9)) {
          best = found;
          waiting.addAll(neighbours(next, found));
        }
      }
    }
    double runaway = Layout.RUNAWAY / 2 * frame.meanCatch();
    if (Arrays.stream(best.model.parameters.returns()).anyMatch(r -> r.value > runaway)) {
      throw new CannotEstimate(
          "The catch-age fit did not converge: the stock grows without limit, as nothing in these data shows how much of it the fisheries take. Fix gamma, the share of the escapement that the index sees, if it is known.");
    }
    return best;
  }

  private List<Ranking> neighbours(Ranking ranking, Found found) {
    return frame.tiedBroods() == 0
        ? List.of()
        : ranking.neighbours(found.model.parameters.returns());
  }

  private Found under(Ranking ranking, double[] start) {
    Function<double[], Minimiser.Terms> problem =
        point -> {
          Parameters parameters = layout.parameters(point, ranking);
          Minimiser.Terms terms = new Model(frame, parameters).terms(observations);
          return frame.tiedBroods() == 0 ? terms : terms.with(ranking.limits(parameters.returns()));
        };
    double stiffness = STIFFNESS_PER_FISH * frame.meanCatch();
    double[] best =
        new Minimiser(problem, start, layout.lower(), layout.upper(), stiffness, steps)
            .minimum()
            .orElseThrow(
                () ->
                    new CannotEstimate(
                        "The catch-age fit did not converge: it found no best set of estimates. Check the catches and the index for slips, or try a simpler approach."));
    return new Found(best, new Model(frame, layout.parameters(best, ranking)), observations);
  }
}
