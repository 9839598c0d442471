package org.towerlog.app.features.stock.pages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towerlog.app.features.stock.analysis.BroodReports;
import org.towerlog.app.features.stock.analysis.Choice;
import org.towerlog.app.features.stock.analysis.Returns;
import org.towerlog.app.features.stock.inputs.Stock;
import org.towerlog.app.platform.web.Request;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.SpawnerRecruit;
import org.towerlog.estimates.stock.brood.Brood;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.ActionForm;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;

/** A stock's rebuilt runs and brood tables, with its scenarios side by side. */
final class BroodsPage {
  private BroodsPage() {}

  static void show(Visit visit) {
    visit.show(
        "broods",
        open -> rebuilding(chooser(visit).more(), visit).form("broods", open),
        () -> results(visit));
  }

  static void keepShares(Visit visit) {
    Request request = visit.request();
    request.done(
        visit
            .requireSite()
            .keepShares(request.workspace(), request.form().text("shares"), request.author()),
        visit.path("broods"));
  }

  /** The first choices of a page that rests on returns. */
  static Fields chooser(Visit visit) {
    return new Fields(visit)
        .scenario(() -> Returns.all(visit.study()).stream().map(Returns::name).toList())
        .select(Choice.SPAWNERS, "total", "Both sexes", "female", "Females");
  }

  /** Adds the choices of how returns are rebuilt. */
  static Fields rebuilding(Fields fields, Visit visit) {
    Stock stock = visit.study().stock();
    if (stock.escapements().isEmpty()) {
      return stock.harvests().isEmpty() ? fields : fields.text(Choice.EXPLOITATION);
    }
    return fields
        .shares()
        .select(
            Choice.EXTRAPOLATE,
            "brood-share",
            "By share of a brood",
            "mean-run",
            "With their mean run")
        .text(Choice.EXTRAPOLATE_LIMIT);
  }

  private static List<View> results(Visit visit) {
    List<Returns> all = Returns.all(visit.study());
    Returns chosen = Returns.chosen(visit.study(), all);
    Returns shown = chosen.run() != null ? chosen : all.get(Math.min(1, all.size() - 1));
    List<View> parts = visit.notices(shown.cautions(visit.study()));
    String asked = visit.asked().get(Choice.SHARES.code());
    if (asked != null && visit.site() != null && visit.mayWrite()) {
      parts.add(
          new Card(
              "keep",
              "Keep these shares",
              "The site's analyses will then start from them, for everyone.",
              List.of(
                  new ActionForm(
                      visit.path("shares"),
                      List.of(),
                      Map.of("shares", asked),
                      "Keep the shares",
                      false)),
              List.of()));
    }
    FishSeries run = shown.run();
    if (run == null) {
      parts.add(
          new Notice(
              Tone.PLAIN,
              "These returns were given ready-made, and have no table by age.",
              new Link("See the goal", visit.url("goal"))));
      return parts;
    }
    parts.add(
        new Card(
            "broods",
            "Brood table",
            "Fish of age 5 in a year's run were spawned five years before. A star marks a figure that is extrapolated, and a dash one that is not known.",
            List.of(broods(shown, run.ages(), visit.study().females())),
            List.of(visit.download("every scenario's broods", "broods"))));
    if (all.size() > 1) {
      parts.add(
          new Card(
              "scenarios",
              "Scenarios side by side",
              "Each scenario gives this stock another share of the mixed-stock harvests.",
              sideBySide(all),
              List.of()));
    }
    parts.add(
        new Card(
            "runs",
            "Runs",
            "A year's run is its escapement and the stock's share of every harvest, age by age.",
            List.of(
                DataPage.byAge("Scenario " + shown.number() + ": " + shown.name(), "Run", run)
                    .build()),
            List.of(visit.download("every scenario's runs", "runs"))));
    return parts;
  }

  private static DataTable broods(Returns returns, Set<Integer> ages, boolean females) {
    DataTable.Builder<Brood> table =
        DataTable.of(
                "Scenario " + returns.number() + ": " + returns.name(), BroodReports.shown(returns))
            .text("Brood year", brood -> String.valueOf(brood.year()))
            .number(
                females ? "Females" : "Spawners",
                brood -> DataPage.cell(returns.spawners().get(brood.year()), Words::fish));
    for (int age : ages) {
      table.number(
          "Age " + age,
          brood ->
              DataPage.cell(brood.byAge().get(age), Words::fish)
                  + (brood.extrapolated().containsKey(age) ? "*" : ""));
    }
    return table
        .number("Return", BroodsPage::total)
        .number(
            "Per spawner",
            brood ->
                DataPage.cell(
                    BroodReports.perSpawner(returns, brood), ratio -> Words.number(ratio, 2)))
        .build();
  }

  private static String total(Brood brood) {
    return DataPage.cell(brood.recruits(), Words::fish)
        + (brood.extrapolated().isEmpty() ? "" : "*");
  }

  private static List<View> sideBySide(List<Returns> all) {
    List<Integer> years =
        all.stream()
            .flatMap(r -> r.pairs().stream())
            .map(SpawnerRecruit::broodYear)
            .distinct()
            .sorted()
            .toList();
    DataTable.Builder<Integer> table =
        DataTable.of("Total return by brood", years).text("Brood year", String::valueOf);
    for (Returns returns : all) {
      Map<Integer, String> cells = new HashMap<>();
      returns.pairs().forEach(pair -> cells.put(pair.broodYear(), Words.fish(pair.recruits())));
      BroodReports.shown(returns).forEach(brood -> cells.put(brood.year(), total(brood)));
      table.number(returns.number() + ": " + returns.name(), year -> cells.getOrDefault(year, "–"));
    }
    return List.of(table.build());
  }
}
