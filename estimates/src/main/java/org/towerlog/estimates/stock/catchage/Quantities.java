package org.towerlog.estimates.stock.catchage;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.stock.Equilibrium;
import org.towerlog.estimates.stock.Recruitment;
import org.towerlog.estimates.stock.catchage.Quantity.Kind;

/** Names every figure of a fit. */
final class Quantities {
  private final Map<Quantity, Double> all = new LinkedHashMap<>();
  private final Model model;
  private final Frame frame;
  private final Parameters parameters;

  Quantities(CatchAgeFit fit) {
    model = fit.model();
    frame = model.frame;
    parameters = model.parameters;
    all.put(Quantity.of(Kind.ALPHA), parameters.alpha().value);
    all.put(Quantity.of(Kind.BETA), parameters.beta().value);
    all.put(Quantity.of(Kind.GAMMA), parameters.gamma().value);
    if (fit.whyNoMsy() == null) {
      referencePoints(fit);
    }
    int next = frame.firstYear + frame.years;
    all.put(Quantity.of(Kind.FORECAST, next), fit.forecast(next).run());
    maturity();
    fisheries();
    series(Kind.BROOD_RETURN, null, frame.firstBrood, parameters.returns());
    series(Kind.RUN, null, frame.firstYear, model.run);
    series(Kind.ESCAPEMENT, null, frame.firstYear, model.escapement);
    series(
        Kind.INDEX,
        null,
        frame.firstYear,
        Arrays.stream(model.escapement).map(parameters.gamma()::times).toArray(Dual[]::new));
  }

  Map<Quantity, Double> all() {
    return Collections.unmodifiableMap(all);
  }

  private void referencePoints(CatchAgeFit fit) {
    Equilibrium msy = fit.msy();
    all.put(Quantity.of(Kind.S_MSY), msy.spawners());
    all.put(Quantity.of(Kind.RETURN_AT_MSY), msy.recruits());
    all.put(Quantity.of(Kind.YIELD_AT_MSY), msy.yield());
    all.put(Quantity.of(Kind.EXPLOITATION_AT_MSY), msy.exploitation());
    if (fit.recruitment() instanceof Recruitment.Ricker ricker) {
      all.put(Quantity.of(Kind.PEAK_SPAWNERS), ricker.peak().spawners());
      all.put(Quantity.of(Kind.PEAK_RETURN), ricker.peak().recruits());
    }
  }

  private void maturity() {
    for (int k = 0; k < frame.ages; k++) {
      all.put(
          new Quantity(Kind.MATURITY, null, null, frame.youngest + k),
          parameters.maturity()[0][k].value);
    }
    for (int t = 0; frame.settings.approach() == Approach.IV && t < frame.years; t++) {
      int b = frame.brood(t, frame.fullAge);
      all.put(
          new Quantity(Kind.MATURITY, null, frame.firstBrood + b, frame.youngest + frame.fullAge),
          parameters.maturity()[b][frame.fullAge].value);
    }
  }

  private void fisheries() {
    for (int g = 0; g < frame.fitted.size(); g++) {
      String fishery = frame.fitted.get(g).name();
      for (int k = 0; k < frame.fullAge; k++) {
        all.put(
            new Quantity(Kind.SELECTIVITY, fishery, null, frame.youngest + k),
            parameters.selectivity()[g][k].value);
      }
      series(Kind.EXPLOITATION, fishery, frame.firstYear, parameters.exploitation()[g]);
      series(
          Kind.CATCH,
          fishery,
          frame.firstYear,
          Arrays.stream(model.catches[g]).map(Dual::sum).toArray(Dual[]::new));
    }
  }

  private void series(Kind kind, @Nullable String fishery, int firstYear, Dual[] values) {
    for (int i = 0; i < values.length; i++) {
      all.put(new Quantity(kind, fishery, firstYear + i, null), values[i].value);
    }
  }
}
