package org.towerlog.app.features.stock.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.towerlog.app.features.stock.analysis.CatchAge;
import org.towerlog.app.features.stock.analysis.CatchAgeReports;
import org.towerlog.app.features.stock.analysis.Choice;
import org.towerlog.app.features.stock.analysis.Labels;
import org.towerlog.estimates.stock.catchage.Quantity;
import org.towerlog.estimates.stock.catchage.Quantity.Kind;
import org.towerlog.estimates.stock.catchage.Trial;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Series;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Together;

/** The catch-age fit under other caps, weights, last years and approaches. */
final class SensitivityPage {
  private static final List<Series.Ink> INKS =
      List.of(
          Series.Ink.SOLID,
          Series.Ink.HATCHED,
          Series.Ink.LIGHT,
          Series.Ink.HOLLOW,
          Series.Ink.DASHED,
          Series.Ink.GOAL);

  private SensitivityPage() {}

  static void show(Visit visit) {
    visit.show(
        "sensitivity",
        open ->
            ModelFields.of(visit)
                .text(Choice.CAPS, Choice.INDEX_WEIGHTS, Choice.RECRUIT_WEIGHTS, Choice.YEARS)
                .form("sensitivity", open),
        () -> {
          CatchAge model = CatchAge.of(visit.study());
          List<View> parts = visit.notices(List.of());
          parts.addAll(
              List.of(
                  caps(visit, model),
                  weights(visit, model),
                  retrospective(visit, model),
                  approaches(visit, model)));
          return parts;
        });
  }

  private static Card caps(Visit visit, CatchAge model) {
    List<Trial> trials = model.byCap();
    Function<Trial, String> name =
        t -> "Cap " + Labels.figure(t.settings().constraints().totalCap());
    return new Card(
        "cap",
        "The catch-age fit under other caps",
        "Catches and an index say little about how large a stock is. Where exploitation reaches the cap, the cap decides.",
        List.of(
            table("Exploitation", trials, name),
            chart("Escapement under each cap", trials, name, Kind.ESCAPEMENT)),
        List.of(visit.download("caps", "caps")));
  }

  private static Card weights(Visit visit, CatchAge model) {
    Function<Trial, String> name =
        t ->
            "Index "
                + Labels.figure(t.settings().weights().index())
                + ", curve "
                + Labels.figure(t.settings().weights().spawnerRecruit());
    return new Card(
        "weights",
        "Under other weights",
        "The weights are a judgement. Objectives under different weights cannot be compared.",
        List.of(table("Weights", model.byWeights(), name)),
        List.of(visit.download("weights", "weights")));
  }

  private static Card retrospective(Visit visit, CatchAge model) {
    List<Trial> trials = model.retrospective();
    Function<Trial, String> name = t -> "Through " + t.lastYear();
    return new Card(
        "retrospective",
        "Retrospective",
        "The model is refitted as it stood in earlier years. " + model.drift(trials),
        List.of(
            Together.columns(
                chart("Brood returns", trials, name, Kind.BROOD_RETURN),
                chart("Escapement", trials, name, Kind.ESCAPEMENT)),
            table("Data", trials, name)),
        List.of(visit.download("every year of every fit", "retrospective")));
  }

  private static Card approaches(Visit visit, CatchAge model) {
    List<Trial> trials = model.byApproach();
    DataTable tests =
        DataTable.of("Lehmann's test", CatchAge.compare(trials))
            .text("Source", c -> Labels.of(c.source(), null))
            .text("Approaches", c -> c.first() + " and " + c.second())
            .number(
                "Mean squared errors",
                c ->
                    Words.number(c.test().firstMse(), 1)
                        + " and "
                        + Words.number(c.test().secondMse(), 1))
            .number("r", c -> Words.number(c.test().r(), 2))
            .number(
                "p", c -> c.test().pValue() < 0.001 ? "<0.001" : Words.number(c.test().pValue(), 3))
            .text("Closer fit", c -> Objects.toString(c.better(), "neither"))
            .build();
    return new Card(
        "approaches",
        "The four approaches",
        "Two fits differ when the sums and the differences of their errors are correlated (p under 0.05). The test makes no allowance for the number of parameters.",
        List.of(
            table(
                "Approach",
                trials,
                t -> t.settings().approach() + ": " + t.settings().approach().description()),
            tests),
        List.of(visit.download("the tests", "comparison")));
  }

  private static DataTable table(String heading, List<Trial> trials, Function<Trial, String> name) {
    DataTable.Builder<Trial> table =
        DataTable.of("What each fit gives", trials)
            .text(heading, name)
            .number(
                "S_MSY",
                t -> DataPage.cell(CatchAgeReports.figure(t, Quantity.of(Kind.S_MSY)), Words::fish))
            .number(
                "Mean escapement",
                t -> DataPage.cell(CatchAgeReports.mean(t, Kind.ESCAPEMENT), Words::fish))
            .number(
                "Next year's run",
                t ->
                    DataPage.cell(
                        CatchAgeReports.figure(t, Quantity.of(Kind.FORECAST, t.lastYear() + 1)),
                        Words::fish))
            .number(
                "Gamma",
                t ->
                    DataPage.cell(
                        CatchAgeReports.figure(t, Quantity.of(Kind.GAMMA)),
                        gamma -> Words.number(gamma, 3)))
            .number("Objective", t -> t.fit() == null ? "–" : Words.fish(t.fit().objective()));
    if (trials.stream().anyMatch(t -> CatchAgeReports.reason(t) != null)) {
      table.text("Why not", t -> Objects.toString(CatchAgeReports.reason(t), ""));
    }
    return table.build();
  }

  private static Chart chart(
      String title, List<Trial> trials, Function<Trial, String> name, Kind kind) {
    List<Series> lines = new ArrayList<>();
    for (Trial trial : trials) {
      if (trial.fit() != null && lines.size() < INKS.size()) {
        lines.add(
            StockCharts.byYear(
                name.apply(trial),
                Series.Shape.LINE,
                INKS.get(lines.size()),
                trial.fit().byYear(kind)));
      }
    }
    return Chart.of(title, kind == Kind.BROOD_RETURN ? "Brood year" : "Year", "Fish", lines);
  }
}
