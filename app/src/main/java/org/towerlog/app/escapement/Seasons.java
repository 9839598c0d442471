package org.towerlog.app.escapement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.escapement.history.ModelledDays;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.season.Season;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

/** The one way from records to a season's estimates. Every command, page and report uses it. */
public final class Seasons {
  private static final int RUNNING_DAYS = 10;

  private record Asked(SeasonKey key, Choices choices) {}

  private Seasons() {}

  public static Escapement best(Workspace workspace, SeasonKey key) {
    return of(workspace, key, Choices.USUAL);
  }

  public static Escapement of(Workspace workspace, SeasonKey key, Choices choices) {

    return workspace.cache().get(new Asked(key, choices), () -> estimate(workspace, key, choices));
  }

  private static Escapement estimate(Workspace workspace, SeasonKey key, Choices choices) {
    Supplied sonar = DirectSeasons.sonar(workspace, key, choices);
    Season season = DirectSeasons.assemble(workspace, key, choices, sonar);
    List<String> notes = new ArrayList<>(conflicts(workspace, key.site()));
    notes.addAll(sonar.notes());
    if (choices.source() != Choices.Source.BEST) {
      season = season.directOnly();
    } else if (!season.gaps().isEmpty() && !season.directDays().isEmpty()) {
      Modelling usual = Modelling.of(workspace, key.site());
      Supplied model =
          ModelledDays.of(
              workspace, key, season, new Modelling(usual.model(), usual.dayOne(), choices.seed()));
      season = season.modelled(model.days());
      notes.addAll(model.notes());
    }
    LocalDate today = workspace.today(key.site(), key.year());
    TowerLog log = TowerLog.of(workspace, key.site(), key.year());
    boolean wanted =
        choices.source() != Choices.Source.SONAR
            && (choices.to() == null || !choices.to().isBefore(today));
    SoFar soFar = wanted ? SoFar.of(log, today, key.species()) : null;
    boolean running =
        soFar != null
            || season.days().stream()
                .anyMatch(day -> day.date().isAfter(today.minusDays(RUNNING_DAYS)));
    return new Escapement(key, season, season.total(), soFar, running, List.copyOf(notes));
  }

  private static List<String> conflicts(Workspace workspace, Site site) {
    int open = workspace.store().conflicts(site.id()).size();
    return open == 0
        ? List.of()
        : List.of(
            "This site has "
                + Words.count(open, "open conflict")
                + ". The figures may change when a lead resolves them.");
  }
}
