package org.towerlog.app.escapement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towerlog.app.escapement.history.ModelledDays;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.escapement.sonar.SonarDays;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.season.JointDays;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.season.Sources;
import org.towerlog.estimates.tower.TowerDays;
import org.towerlog.store.Refused;
import org.towerlog.store.Store;
import org.towerlog.store.Stored;
import org.towerlog.store.site.DaySource;
import org.towerlog.store.site.SeasonPlan;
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
    Object stamp = stamp(workspace, key.site());
    return workspace
        .cache()
        .get(new Asked(key, choices), stamp, () -> estimate(workspace, key, choices));
  }

  /** Changes whenever anything does that one of the site's estimates can rest on. */
  public static Object stamp(Workspace workspace, Site site) {
    Store store = workspace.store();
    long sister = site.sister() == null ? 0 : store.stamp(site.sister());
    return List.of(store.stamp(site.id()), sister, workspace.today(site));
  }

  /** The season from its direct estimates and short gaps alone. No model is fitted for it. */
  public static Season unmodelled(Workspace workspace, SeasonKey key) {
    return assemble(workspace, key, Choices.USUAL, sonar(workspace, key, Choices.USUAL));
  }

  public static SeasonPlan plan(Workspace workspace, Site site, int year) {
    return workspace
        .store()
        .find(SeasonPlan.KIND, site.id(), Integer.toString(year))
        .map(Stored::value)
        .orElse(new SeasonPlan(year, null, null, null));
  }

  private static Escapement estimate(Workspace workspace, SeasonKey key, Choices choices) {
    Supplied sonar = sonar(workspace, key, choices);
    Season season = assemble(workspace, key, choices, sonar);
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
    LocalDate today = workspace.today(key.site());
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

  private static Supplied sonar(Workspace workspace, SeasonKey key, Choices choices) {
    String setAside = plan(workspace, key.site(), key.year()).sonarSetAside();
    return switch (choices.source()) {
      case TOWER -> Supplied.NOTHING;
      case SONAR -> SonarDays.of(workspace, key, choices.seed());
      case BEST ->
          setAside == null
              ? SonarDays.of(workspace, key, choices.seed())
              : new Supplied(JointDays.NONE, List.of("The sonar is set aside: " + setAside));
    };
  }

  private static Season assemble(
      Workspace workspace, SeasonKey key, Choices choices, Supplied sonar) {
    Site site = key.site();
    LocalDate today = workspace.today(site);
    TowerLog log = TowerLog.of(workspace, site, key.year());
    TowerDays tower =
        choices.source() == Choices.Source.SONAR
            ? TowerDays.NONE
            : TowerDays.of(log.finishedDays(key.species(), today), log.design(), choices.rules());
    Map<LocalDate, Method> overrides =
        choices.source() == Choices.Source.BEST ? overrides(workspace, key) : Map.of();
    SeasonPlan plan = plan(workspace, site, key.year());
    LocalDate from = choices.from() == null ? plan.from() : inSeason("from", choices.from(), key);
    LocalDate to = choices.to() == null ? plan.to() : inSeason("to", choices.to(), key);
    // Days that have not finished are not gaps.
    LocalDate last = to != null && !to.isBefore(today) ? today.minusDays(1) : to;
    return Season.of(new Sources(tower, sonar.days(), overrides), from, last);
  }

  /** The date, if it can belong to the season. */
  public static LocalDate inSeason(String field, LocalDate date, SeasonKey key) {
    if (key.site().seasonOf(date) != key.year()) {
      throw new Refused(
          field, "must be a date in the " + key.year() + " season, not " + date + ".");
    }
    return date;
  }

  private static Map<LocalDate, Method> overrides(Workspace workspace, SeasonKey key) {
    Site site = key.site();
    Map<LocalDate, Method> overrides = new HashMap<>();
    for (Stored<DaySource> day :
        workspace
            .store()
            .between(
                DaySource.KIND, site.id(), site.firstDay(key.year()), site.lastDay(key.year()))) {
      overrides.put(
          day.value().date(),
          switch (day.value().source()) {
            case TOWER -> Method.TOWER;
            case SONAR -> Method.SONAR;
            case GAP -> Method.NONE;
          });
    }
    return overrides;
  }
}
