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
  private record Asked(SeasonKey key, Choices choices, boolean modelled) {}

  private Seasons() {}

  public static Escapement best(Workspace workspace, SeasonKey key) {
    return of(workspace, key, Choices.USUAL);
  }

  /**
   * The season with its long gaps left open, so that no gap model is fitted. If its days have no
   * {@link Season#gaps}, it is the same as {@link #best}.
   */
  public static Escapement counted(Workspace workspace, SeasonKey key) {
    return cached(workspace, new Asked(key, Choices.USUAL, false));
  }

  /** Every species of a site's season. */
  public static List<Escapement> all(Workspace workspace, Site site, int year) {
    return site.species().stream()
        .map(species -> best(workspace, new SeasonKey(site, year, species)))
        .toList();
  }

  public static Escapement of(Workspace workspace, SeasonKey key, Choices choices) {
    return cached(workspace, new Asked(key, choices, true));
  }

  /** Whether all that is known of a season came as daily totals. */
  public static boolean imported(Season season) {
    return !season.sources().imported().isEmpty()
        && season.directDays().stream().allMatch(season::imported);
  }

  /** Conflicts are looked up apart, or any record of the site would outdate all its seasons. */
  private static Escapement cached(Workspace workspace, Asked asked) {
    Escapement season =
        workspace
            .cache()
            .get(asked, () -> estimate(workspace, asked.key(), asked.choices(), asked.modelled()));
    int open = workspace.store().conflicts(asked.key().site().id()).size();
    return open == 0
        ? season
        : season.noting(
            "This site has "
                + Words.count(open, "open conflict")
                + ". The figures may change when a lead resolves them.");
  }

  private static Escapement estimate(
      Workspace workspace, SeasonKey key, Choices choices, boolean modelled) {
    Supplied sonar = DirectSeasons.sonar(workspace, key, choices);
    Season season = DirectSeasons.assemble(workspace, key, choices, sonar);
    List<String> notes = new ArrayList<>(importedDays(season));
    notes.addAll(sonar.notes());
    if (choices.source() != Choices.Source.BEST) {
      season = season.directOnly();
    } else if (modelled && !season.gaps().isEmpty() && !season.directDays().isEmpty()) {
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
    List<String> cautions = new ArrayList<>(Cautions.of(workspace, key, season));
    if (choices.equals(Choices.USUAL) && (modelled || season.gaps().isEmpty())) {
      Closings.change(workspace, key, season).ifPresent(cautions::add);
    }
    return new Escapement(
        season,
        season.total(),
        Circumstances.of(workspace, key, choices, season, soFar != null),
        soFar,
        notes,
        cautions);
  }

  private static List<String> importedDays(Season season) {
    long days = season.days().stream().filter(season::imported).count();
    return days == 0
        ? List.of()
        : List.of(
            "Imported or typed as daily totals: "
                + Words.count(days, "day")
                + ". They came with no standard error, so any that is given covers only the other days.");
  }
}
