package org.towerlog.app.features.stock.pages;

import org.towerlog.app.features.stock.analysis.BroodReports;
import org.towerlog.app.features.stock.analysis.CatchAge;
import org.towerlog.app.features.stock.analysis.CatchAgeReports;
import org.towerlog.app.features.stock.analysis.GoalAnalysis;
import org.towerlog.app.features.stock.analysis.Labels;
import org.towerlog.app.features.stock.analysis.Returns;
import org.towerlog.app.features.stock.analysis.RickerReports;
import org.towerlog.app.features.stock.analysis.Study;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.NotFound;

/** A stock's tables as CSV: the same reports as the commands print, and an example's own files. */
final class Downloads {
  private Downloads() {}

  static void send(Visit visit) {
    String table = visit.request().path().text("table");
    String name = visit.id() + "-" + table + ".csv";
    String csv =
        Visit.example(visit.id()).stream()
            .flatMap(example -> example.files().entrySet().stream())
            .filter(file -> table.equals("given-" + file.getKey().id()))
            .map(file -> file.getValue().text())
            .findFirst()
            .orElseGet(() -> report(visit, table).csvFile());
    visit.request().downloadCsv(name, csv);
  }

  private static Report report(Visit visit, String table) {
    Study study = visit.study();
    for (RickerReports.Part part : RickerReports.Part.values()) {
      if (table.equals("ricker-" + Labels.code(part))) {
        return part == RickerReports.Part.SCENARIOS
            ? RickerReports.scenarios(study)
            : RickerReports.of(GoalAnalysis.of(study), part);
      }
    }
    for (CatchAgeReports.Part part : CatchAgeReports.Part.values()) {
      if (table.equals("catch-age-" + Labels.code(part))) {
        CatchAge model = CatchAge.of(study);
        return CatchAgeReports.of(model.fit(), CatchAgePage.bootstrap(visit, model), part);
      }
    }
    return switch (table) {
      case "runs" -> BroodReports.runs(Returns.all(study));
      case "broods" -> BroodReports.broods(Returns.all(study));
      case "retrospective" ->
          CatchAgeReports.retrospectiveYears(CatchAge.of(study).retrospective());
      case "caps" -> CatchAgeReports.trials(CatchAge.of(study).byCap());
      case "weights" -> CatchAgeReports.trials(CatchAge.of(study).byWeights());
      case "comparison" ->
          CatchAgeReports.comparisons(CatchAge.compare(CatchAge.of(study).byApproach()));
      default -> throw new NotFound("There is no table called '" + table + "'.");
    };
  }
}
