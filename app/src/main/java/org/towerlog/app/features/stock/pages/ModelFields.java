package org.towerlog.app.features.stock.pages;

import java.util.LinkedHashMap;
import java.util.Map;
import org.towerlog.estimates.stock.brood.Scenario;
import org.towerlog.estimates.stock.catchage.Approach;
import org.towerlog.estimates.stock.catchage.Constraints;
import org.towerlog.estimates.stock.catchage.Weights;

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
        .select("approach", "Approach", approaches, Approach.II.name())
        .select("curve", "Curve", "ricker", "Ricker", "beverton-holt", "Beverton-Holt")
        .text("cap", "Exploitation cap", Constraints.STANDARD.totalCap(), "")
        .more()
        .shares()
        .text("main-fishery", "Main fishery", "", "If blank, the largest.")
        .text(
            "main-cap",
            "Main fishery's cap",
            Constraints.STANDARD.mainCap(),
            "In approaches I and III.")
        .text(
            "full-age",
            "First fully selected age",
            "",
            "If blank, the younger of the two main ages.")
        .text("gamma", "Share that the index sees", "", "Gamma. If blank, it is estimated.")
        .text("smallest-return", "Smallest return of a brood", "", "")
        .text("brood-floor", "Floors for single broods", "", "Such as 1996=40000.")
        .text(
            "index-weight",
            "Weight of the index",
            Weights.STANDARD.index(),
            "The main catch weighs 1.")
        .text("recruit-weight", "Weight of the curve", Weights.STANDARD.spawnerRecruit(), "")
        .text(
            "other-age-weight",
            "Weight of other catches at age",
            Weights.STANDARD.otherAtAge(),
            "In approach III.")
        .text(
            "other-total-weight",
            "Weight of other catch totals",
            Weights.STANDARD.otherTotal(),
            "In approach III.");
  }
}
