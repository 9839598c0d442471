package org.towerlog.app.features.sonar;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.sonar.SisterPriors;
import org.towerlog.app.escapement.sonar.SonarDays;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.features.sonar.commands.SonarCommands;
import org.towerlog.app.features.sonar.imports.SonarImporters;
import org.towerlog.app.features.sonar.imports.Watcher;
import org.towerlog.app.features.sonar.pages.Panels;
import org.towerlog.app.features.sonar.pages.SonarPages;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.web.Place;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.workspace.Background;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.SimulatedRun;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.store.Edit;
import org.towerlog.store.Kind;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SisterFish;
import org.towerlog.store.sonar.SonarPlan;
import org.towerlog.store.sonar.SonarRecording;
import org.towerlog.store.sonar.SonarStation;
import org.towerlog.store.sonar.SpeciesHistory;
import org.towerlog.ui.View;

/** Sonar: recordings from files and from the keyboard, split between species as they come in. */
public final class SonarFeature implements Feature {
  private static final Duration AFTER_A_SAVE = Duration.ofSeconds(3);

  @Override
  public List<Kind<?>> kinds() {
    return List.of(
        SonarRecording.KIND,
        SonarStation.KIND,
        SonarPlan.KIND,
        SpeciesHistory.KIND,
        SisterFish.KIND);
  }

  @Override
  public List<Kind<?>> evidence() {
    return List.of(SonarRecording.KIND);
  }

  @Override
  public List<Subcommand> commands() {
    return SonarCommands.ALL;
  }

  @Override
  public void routes(Routes routes) {
    SonarPages.route(routes);
  }

  @Override
  public List<Place> menu(Request request, @Nullable Site site) {
    return site != null && SonarLog.exists(request.workspace(), site)
        ? Place.Section.DATA.page(3, "Sonar", site, "sonar")
        : List.of();
  }

  @Override
  public List<View> dayPanels(Request request, Site site, LocalDate date) {
    return SonarLog.exists(request.workspace(), site)
        ? Panels.forDay(request.workspace(), site, date)
        : List.of();
  }

  @Override
  public List<Finding> findings(Workspace workspace, Site site, int year) {
    return Stream.of(
            Comparison.findings(workspace, site, year), Panels.waiting(workspace, site, year))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<Importer> importers() {
    return SonarImporters.ALL;
  }

  @Override
  public void start(Workspace workspace, Background background) {
    AtomicBoolean fitting = new AtomicBoolean();
    AtomicBoolean wanted = new AtomicBoolean();
    // One thread refits, and goes round again if records changed meanwhile.
    Runnable refit =
        () -> {
          wanted.set(true);
          while (wanted.get() && !fitting.getAndSet(true)) {
            try {
              wanted.set(false);
              refit(workspace);
            } finally {
              fitting.set(false);
            }
          }
        };
    background.soon("The sonar fit", refit);
    background.afterWrites(AFTER_A_SAVE, "The sonar fit", refit);
    if (workspace.role() != Workspace.Role.OFFICE) {
      background.every(
          Watcher.PAUSE,
          "The look at the sonar folders",
          workspace.shared(Watcher.class, Watcher::new)::look);
    } else {
      background.afterWrites(
          AFTER_A_SAVE,
          "The update of sister sites' priors",
          () -> SisterPriors.refresh(workspace));
    }
  }

  @Override
  public void beforeSending(Workspace workspace) {
    SisterPriors.refresh(workspace);
  }

  @Override
  public void simulate(Edit edit, SimulatedRun run) {
    new SimulatedSonar(edit, run).record();
  }

  /** Leaves each site's latest split in the cache, so that no page has to wait for it. */
  private static void refit(Workspace workspace) {
    for (Site site : workspace.sites()) {
      if (SonarLog.exists(workspace, site)) {
        SonarDays.of(
            workspace,
            new SeasonKey(site, Years.latest(workspace, site), site.species().get(0)),
            Chains.DEFAULT_SEED);
      }
    }
  }
}
