package org.towerlog.estimates.stock.catchage;

import java.util.ArrayList;
import java.util.List;

/**
 * The stock that a set of parameters implies (Savereide 2001, equations 5 to 11).
 *
 * <pre>
 * N(t,k)   = R(t - k) p(k)
 * C(t,k,g) = N(t,k) s(k,g) u(t,g)
 * S(t)     = sum over k of N(t,k), less every catch
 * index(t) = gamma S(t)
 * </pre>
 */
final class Model {
  final Frame frame;
  final Parameters parameters;
  final Dual[] run;
  final Dual[] escapement;

  /** By fitted fishery, year and age. */
  final Dual[][][] catches;

  Model(Frame frame, Parameters parameters) {
    this.frame = frame;
    this.parameters = parameters;
    run = new Dual[frame.years];
    escapement = new Dual[frame.years];
    catches = new Dual[frame.fitted.size()][frame.years][frame.ages];
    Dual[] atAge = new Dual[frame.ages];
    for (int t = 0; t < frame.years; t++) {
      for (int k = 0; k < frame.ages; k++) {
        int b = frame.brood(t, k);
        atAge[k] = parameters.returns()[b].times(parameters.maturity()[b][k]);
      }
      run[t] = Dual.sum(atAge);
      escapement[t] = run[t].plus(-frame.unfitted[t]);
      for (int g = 0; g < catches.length; g++) {
        for (int k = 0; k < frame.ages; k++) {
          catches[g][t][k] =
              atAge[k].times(parameters.selectivity()[g][k].times(parameters.exploitation()[g][t]));
        }
        escapement[t] = escapement[t].minus(Dual.sum(catches[g][t]));
      }
    }
  }

  Dual predicted(Observation seen) {
    return switch (seen.source()) {
      case CATCH_AT_AGE -> catches[seen.g()][seen.t()][seen.k()];
      case CATCH_TOTAL -> Dual.sum(catches[seen.g()][seen.t()]);
      case INDEX -> parameters.gamma().times(escapement[seen.t()]);
      case SPAWNER_RECRUIT -> recruits(seen.t());
    };
  }

  /** What the curve expects from year t's spawners. */
  Dual recruits(int t) {
    Dual crowding = parameters.beta().times(escapement[t]);
    Dual uncrowded = parameters.alpha().times(escapement[t]);
    return switch (frame.settings.curve()) {
      case RICKER -> uncrowded.over(crowding.exp());
      case BEVERTON_HOLT -> uncrowded.over(crowding.plus(1));
    };
  }

  /** The years whose broods have begun to return. */
  int recruitedYears() {
    return frame.years - frame.youngest;
  }

  /** The exploitation of a fully selected fish in year t, by all fisheries. */
  Dual totalExploitation(int t) {
    Dual total = Dual.constant(frame.unfitted[t]).over(run[t]);
    for (Dual[] fishery : parameters.exploitation()) {
      total = total.plus(fishery[t]);
    }
    return total;
  }

  /** The weighted differences of square roots, and the cap on total exploitation. */
  Minimiser.Terms terms(List<Observation> observations) {
    List<Dual> residuals = new ArrayList<>();
    for (Observation seen : observations) {
      residuals.add(
          predicted(seen)
              .sqrt()
              .plus(-seen.root())
              .times(Math.sqrt(seen.weight() * seen.quality())));
    }
    double weight = Math.sqrt(frame.settings.weights().spawnerRecruit());
    for (int t = 0; t < recruitedYears(); t++) {
      residuals.add(
          recruits(t).sqrt().minus(parameters.returns()[frame.spawnedIn(t)].sqrt()).times(weight));
    }
    List<Dual> limits = new ArrayList<>();
    if (!frame.settings.approach().pooled()) {
      for (int t = 0; t < frame.years; t++) {
        limits.add(totalExploitation(t).plus(-frame.settings.constraints().totalCap()));
      }
    }
    return new Minimiser.Terms(residuals, limits);
  }
}
