package org.towerlog.app.features.timing.pages;

import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.history.History;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.escapement.history.PastSeason;
import org.towerlog.app.escapement.history.SisterRiver;
import org.towerlog.app.escapement.outlook.SiteBacktest;
import org.towerlog.app.features.timing.imports.HistoryImporter;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.web.Pickers;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.timing.models.Model;
import org.towerlog.estimates.timing.models.Score;
import org.towerlog.store.Records;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.store.timing.ModelChoice;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.timing.HistoryPage;
import org.towerlog.ui.timing.ModelCard;

/** The page of a site's history, the backtest on it, and the choice of model. */
public final class HistoryPages {
  private record Tested(Site site, String species, Modelling modelling) {}

  private HistoryPages() {}

  public static void show(Request request) {
    Workspace workspace = request.workspace();
    SeasonKey key = request.season();
    Site site = key.site();
    List<PastSeason> seasons =
        List.copyOf(History.of(workspace, site, key.species()).descendingMap().values());
    Map<Integer, Long> sister =
        SisterRiver.days(workspace, site, key.species()).fish().keySet().stream()
            .collect(Collectors.groupingBy(site::seasonOf, Collectors.counting()));
    DataTable.Builder<PastSeason> table =
        DataTable.of("Seasons with counted days", seasons)
            .link(
                "Year",
                season -> Integer.toString(season.year()),
                season -> Urls.page(new SeasonKey(site, season.year(), key.species()), "outlook"))
            .text(
                "From",
                season ->
                    (season.imported() ? "Imported" : "Counted here")
                        + (season.direct().useful() ? "" : ", too few to use"))
            .number("Days", season -> Words.fish(season.days().size()))
            .number("Fish seen", season -> Words.fish(season.direct().sum()));
    if (site.sister() != null) {
      table.number(
          "Days at " + site.sister(), season -> Words.fish(sister.getOrDefault(season.year(), 0L)));
    }
    request.page(
        "History",
        new HistoryPage(
            Words.name(key.species()) + " history",
            Pickers.yearAndSpecies(workspace, key, "outlook/history").species(),
            table.build(),
            imported(workspace.store(), key).stream().map(year -> year.value().year()).toList(),
            Urls.page(site, "import") + "?sort=" + HistoryImporter.KIND.id(),
            Urls.page(key, "outlook/backtest"),
            Urls.page(key, "outlook/history/remove"),
            LeadPin.field(request)));
  }

  /** Removes one imported year, or all. Their revisions stay, and importing again restores them. */
  public static void remove(Request request) {
    LeadPin.require(request);
    SeasonKey key = request.season();
    Integer year =
        request.form().text("remove").equals("all") ? null : request.form().whole("remove");
    request.form().text("reason");
    int removed =
        request.edit(
            edit -> {
              List<Stored<DailyHistory>> chosen =
                  imported(edit, key).stream()
                      .filter(sheet -> year == null || sheet.value().year() == year)
                      .toList();
              chosen.forEach(sheet -> edit.delete(DailyHistory.KIND, sheet));
              return chosen.size();
            });
    request.done(
        "Removed " + Words.count(removed, "year") + " of imported history.",
        Urls.page(key, "outlook/history"));
  }

  public static void backtest(Request request) {
    Workspace workspace = request.workspace();
    SeasonKey key = request.season();
    Modelling modelling = Modelling.of(workspace, key.site());
    SiteBacktest backtest = new SiteBacktest(workspace, List.of(key.site()), key.species());
    List<Model> models = List.of(Model.CORRELATED, Model.RUN_CURVE, modelling.model());
    List<Score> scores =
        workspace
            .cache()
            .get(
                new Tested(key.site(), key.species(), modelling),
                () -> backtest.run(backtest.usualDates(), models, modelling.seed(), done -> {}));
    request.fragment(
        DataTable.of("Errors as a share of each year's observed total", scores)
            .text("Test", score -> Words.name(backtest.name(score.task())))
            .text("Model or rule", Score::model)
            .number(
                "Trials",
                score ->
                    score.answered()
                        + (score.refused() == 0
                            ? ""
                            : " of " + (score.answered() + score.refused())))
            .number("Mean error", score -> percent(score.meanAbsoluteError(), 1))
            .number("In 90% interval", score -> percent(score.coverage(), 0))
            .number("Interval score", score -> percent(score.intervalScore(), 0))
            .build());
  }

  public static ModelCard modelCard(Request request, Site site) {
    Workspace workspace = request.workspace();
    Modelling now = Modelling.of(workspace, site);
    return new ModelCard(
        Urls.page(site, "outlook/model"),
        Modelling.stored(workspace, site).map(Stored::version).orElse(""),
        List.of(
            FormField.choice("model", "Model", Modelling.codes()).holding(now.code()),
            FormField.of(
                    FormField.Type.TEXT,
                    "day-one",
                    "Day 1 of the run curve",
                    "Month and day, before the first fish: 06-23")
                .holding(Modelling.written(now.dayOne()))),
        Urls.page(site, "outlook/history"),
        LeadPin.field(request));
  }

  public static void chooseModel(Request request) {
    LeadPin.require(request);
    Site site = request.site();
    Values form = request.form();
    MonthDay dayOne = Modelling.day("day-one", form.text("day-one"));
    ModelChoice choice =
        new ModelChoice(
            Modelling.chosen(form.text("model"), dayOne, Chains.DEFAULT_SEED).code(), dayOne);
    request.edit(edit -> edit.save(ModelChoice.KIND, site.id(), choice, form.optional("version")));
    request.done(
        "Long gaps and the outlook now use the " + choice.model() + " model.",
        Urls.page(site, "settings"));
  }

  private static List<Stored<DailyHistory>> imported(Records records, SeasonKey key) {
    return records.all(DailyHistory.KIND, key.site().id()).stream()
        .filter(sheet -> sheet.value().species().equals(key.species()))
        .toList();
  }

  private static String percent(@Nullable Double share, int decimals) {
    return share == null ? "" : Words.number(100 * share, decimals) + "%";
  }
}
