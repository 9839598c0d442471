package org.towerlog.app.features.stock.pages;

import java.util.LinkedHashMap;
import java.util.Map;
import org.towerlog.app.features.stock.analysis.Choice;
import org.towerlog.estimates.stock.brood.Scenario;
import org.towerlog.estimates.stock.catchage.Approach;

/** The choices of the catch-age model, for both of its pages. */
final class ModelFields {
  private ModelFields() {}

  static Fields of(Visit visit) {
    Map<String, String> approaches = new LinkedHashMap<>();
    for (Approach approach : Approach.values()) {
      approaches.put(approach.name(), approach + ": " + approach.description());
    }
    return new Fields(visit)
        .scenario(() -> visit.study().scenarios().stream().map(Scenario::name).toList())
        .select(Choice.APPROACH, approaches)
        .select(Choice.CURVE, "ricker", "Ricker", "beverton-holt", "Beverton-Holt")
        .text(Choice.CAP)
        .more()
        .shares()
        .text(Choice.MAIN_FISHERY, Choice.MAIN_CAP, Choice.FULL_AGE, Choice.GAMMA)
        .text(Choice.SMALLEST_RETURN, Choice.BROOD_FLOOR, Choice.INDEX_WEIGHT)
        .text(Choice.RECRUIT_WEIGHT, Choice.OTHER_AGE_WEIGHT, Choice.OTHER_TOTAL_WEIGHT);
  }
}
