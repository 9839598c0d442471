package org.towerlog.app.features.stock.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.towerlog.app.features.stock.analysis.Labels;
import org.towerlog.estimates.stock.catchage.CatchAgeBootstrap;
import org.towerlog.estimates.stock.catchage.Quantity;
import org.towerlog.estimates.stock.catchage.Quantity.Kind;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Folded;

/** Every figure of a catch-age fit, with its errors once there are any. */
record EstimateTables(
    Map<Quantity, Double> figures, Map<Quantity, CatchAgeBootstrap.Spread> spreads) {

  Card card(Visit visit) {
    Map<Kind, List<Quantity>> kinds =
        figures.keySet().stream()
            .collect(Collectors.groupingBy(Quantity::kind, TreeMap::new, Collectors.toList()));
    List<View> parts = new ArrayList<>();
    parts.add(
        table(
            "The curve and its reference points",
            figures.keySet().stream().filter(q -> q.kind().compareTo(Kind.MATURITY) < 0).toList()));
    kinds.forEach(
        (kind, quantities) -> {
          if (kind.compareTo(Kind.MATURITY) >= 0) {
            String name = Labels.of(Quantity.of(kind));
            parts.add(new Folded(name, table(name, quantities)));
          }
        });
    return new Card(
        "estimates",
        "Estimates",
        "S_MSY is where the curve's slope is 1. The yield is the return less the spawners.",
        parts,
        List.of(visit.download("every estimate", "catch-age-estimates")));
  }

  private DataTable table(String caption, List<Quantity> quantities) {
    DataTable.Builder<Quantity> table =
        DataTable.of(caption, quantities)
            .text("Figure", Labels::of)
            .number("Estimate", q -> Labels.figure(figures.get(q)));
    if (!spreads.isEmpty()) {
      table
          .number("SE", error(s -> Labels.figure(s.se())))
          .number("CV", error(s -> Words.percent(s.cv())))
          .number("Bias", error(s -> Labels.figure(s.bias())))
          .number(
              "95% interval",
              error(
                  s ->
                      Labels.figure(s.interval95().lower())
                          + " to "
                          + Labels.figure(s.interval95().upper())));
    }
    return table.build();
  }

  private Function<Quantity, String> error(Function<CatchAgeBootstrap.Spread, String> text) {
    return quantity -> Optional.ofNullable(spreads.get(quantity)).map(text).orElse("–");
  }
}
