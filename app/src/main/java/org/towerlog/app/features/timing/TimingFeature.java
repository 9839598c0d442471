package org.towerlog.app.features.timing;

import io.javalin.http.HandlerType;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.history.History;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.escapement.history.SisterRiver;
import org.towerlog.app.escapement.outlook.SeasonOutlook;
import org.towerlog.app.features.timing.commands.BacktestCommand;
import org.towerlog.app.features.timing.commands.ChooseModelCommand;
import org.towerlog.app.features.timing.commands.CovarianceCommand;
import org.towerlog.app.features.timing.commands.ForecastCommand;
import org.towerlog.app.features.timing.commands.GapsCommand;
import org.towerlog.app.features.timing.commands.OutlookCommand;
import org.towerlog.app.features.timing.imports.HistoryImporter;
import org.towerlog.app.features.timing.imports.ImportHistoryCommand;
import org.towerlog.app.features.timing.pages.ForecastCard;
import org.towerlog.app.features.timing.pages.HistoryPages;
import org.towerlog.app.features.timing.pages.OutlookCards;
import org.towerlog.app.features.timing.pages.OutlookPages;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Place;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Background;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.SimulatedRun;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.store.Edit;
import org.towerlog.store.Kind;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.store.timing.ModelChoice;
import org.towerlog.store.timing.PreseasonForecast;
import org.towerlog.store.timing.SisterDays;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.SetupStep;

/** Long gaps and the outlook, and the history that both are learnt from. */
public final class TimingFeature implements Feature {
  private static final Duration AFTER_A_SYNC = Duration.ofSeconds(2);

  @Override
  public List<Kind<?>> kinds() {
    return List.of(DailyHistory.KIND, SisterDays.KIND, ModelChoice.KIND, PreseasonForecast.KIND);
  }

  @Override
  public List<Subcommand> commands() {
    return List.of(
        new Subcommand("import daily-history", ImportHistoryCommand.class),
        new Subcommand("outlook", OutlookCommand.class),
        new Subcommand("season forecast", ForecastCommand.class),
        new Subcommand("gaps", GapsCommand.class),
        new Subcommand("backtest", BacktestCommand.class),
        new Subcommand("export covariance", CovarianceCommand.class),
        new Subcommand("site model", ChooseModelCommand.class));
  }

  @Override
  public void routes(Routes routes) {
    routes.get(
        "/sites/{site}/outlook",
        "Outlook",
        (workspace, key) ->
            SeasonOutlook.of(workspace, key, Modelling.of(workspace, key.site()), null),
        OutlookPages::show);
    routes.get("/api/v1/sites/{site}/outlook", OutlookPages::json);
    routes.post("/sites/{site}/outlook/forecast", ForecastCard::save);
    routes.post("/sites/{site}/outlook/forecast/remove", ForecastCard::remove);
    routes.get("/sites/{site}/outlook/covariance.csv", OutlookPages::covariance);
    routes.get(
        "/sites/{site}/outlook/history",
        "Earlier years",
        (workspace, key) -> History.passage(workspace, key.site(), key.species()),
        HistoryPages::show);
    routes.post("/sites/{site}/outlook/history/remove", HistoryPages::remove);
    routes.add(
        HandlerType.POST, "/sites/{site}/outlook/backtest", Access.READ, HistoryPages::backtest);
    routes.post("/sites/{site}/outlook/model", HistoryPages::chooseModel);
  }

  @Override
  public List<Place> menu(Request request, @Nullable Site site) {
    return Place.Section.RUN.page(3, "Outlook", site, "outlook");
  }

  @Override
  public List<SetupStep> setupSteps(Request request, Site site) {
    boolean known = Years.known(request.workspace(), site).size() > 1;
    return List.of(
        new SetupStep(
            new Link("Add earlier years", Urls.page(site, "import")),
            "To compare, fill floods and see the outlook",
            known));
  }

  @Override
  public List<View> dayPanels(Request request, Site site, LocalDate date) {
    return site.species().stream()
        .map(species -> new SeasonKey(site, site.seasonOf(date), species))
        .flatMap(season -> OutlookCards.modelledDay(request.workspace(), season, date).stream())
        .toList();
  }

  @Override
  public List<View> settingsPanels(Request request, Site site) {
    return List.of(HistoryPages.modelCard(request, site));
  }

  @Override
  public List<Importer> importers() {
    return List.of(HistoryImporter.KIND);
  }

  @Override
  public void start(Workspace workspace, Background background) {
    if (workspace.role() == Workspace.Role.OFFICE) {
      background.afterWrites(
          AFTER_A_SYNC, "The update of sister sites' days", () -> SisterRiver.refresh(workspace));
    }
  }

  @Override
  public void beforeSending(Workspace workspace) {
    SisterRiver.refresh(workspace);
  }

  @Override
  public void simulate(Edit edit, SimulatedRun run) {
    SimulatedHistory.add(edit, run);
  }
}
