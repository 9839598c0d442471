package org.towerlog.app.features.stock.pages;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.towerlog.app.features.stock.analysis.Labels;
import org.towerlog.estimates.stock.catchage.CatchAgeFit;
import org.towerlog.estimates.stock.catchage.Residual;
import org.towerlog.estimates.stock.catchage.Source;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Series;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Together;

/** How closely a catch-age fit follows its catches and its index. */
final class AgreementCard {
  private AgreementCard() {}

  static Card of(Visit visit, CatchAgeFit fit) {
    List<Residual> residuals = fit.residuals();
    List<Residual> main =
        residuals.stream()
            .filter(
                r ->
                    r.source() == Source.CATCH_AT_AGE
                        && Objects.equals(r.fishery(), residuals.get(0).fishery()))
            .toList();
    List<Residual> index = residuals.stream().filter(r -> r.source() == Source.INDEX).toList();
    DataTable objective =
        DataTable.of(
                "The objective is "
                    + Words.number(fit.objective(), 1)
                    + ", with "
                    + fit.unknowns()
                    + " parameters",
                fit.components())
            .text("Source", c -> Labels.of(c.source(), c.fishery()))
            .number("Terms", c -> Words.fish(c.terms()))
            .number("Sum of squares", c -> Words.number(c.rss(), 1))
            .number("Weight", c -> Labels.figure(c.weight()))
            .number("Weighted", c -> Words.number(c.weighted(), 1))
            .build();
    return new Card(
        "agreement",
        "How well it fits",
        "The fit makes the weighted squares of √observed − √predicted as small as the constraints allow.",
        List.of(
            Together.columns(
                against("Catch, " + main.get(0).fishery(), main),
                against("Escapement index", index)),
            Together.columns(
                errors("Year", main, Residual::year),
                errors("Age", main, r -> Objects.requireNonNull(r.age()))),
            objective),
        List.of(visit.download("residuals", "catch-age-residuals")));
  }

  private static Chart against(String title, List<Residual> terms) {
    Function<ToDoubleFunction<Residual>, Map<Integer, Double>> sums =
        part ->
            terms.stream()
                .collect(
                    Collectors.groupingBy(
                        Residual::year, TreeMap::new, Collectors.summingDouble(part)));
    return Chart.of(
        title,
        "Year",
        "Fish",
        List.of(
            StockCharts.byYear(
                "Predicted", Series.Shape.LINE, Series.Ink.SOLID, sums.apply(Residual::predicted)),
            StockCharts.byYear(
                "Observed",
                Series.Shape.DOTS,
                Series.Ink.HATCHED,
                sums.apply(Residual::observed))));
  }

  private static Chart errors(String by, List<Residual> terms, Function<Residual, Integer> key) {
    Map<Integer, Double> means =
        terms.stream()
            .collect(
                Collectors.groupingBy(
                    key, TreeMap::new, Collectors.averagingDouble(Residual::error)));
    return Chart.of(
        "Catch residuals by " + by.toLowerCase(Locale.ROOT),
        by,
        "Mean residual",
        List.of(StockCharts.byYear("", Series.Shape.BARS, Series.Ink.SOLID, means)));
  }
}
