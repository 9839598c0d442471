package org.towerlog.app.escapement;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.towerlog.store.Stored;
import org.towerlog.store.site.DaySource;
import org.towerlog.store.site.SeasonPlan;
import org.towerlog.store.site.Site;

/**
 * A season from its own counts and recordings. The models learn from these, so none is fitted here.
 */
public final class DirectSeasons {
  private DirectSeasons() {}

  /** The season from its direct estimates and short gaps alone. */
  public static Season of(Workspace workspace, SeasonKey key) {
    return assemble(workspace, key, Choices.USUAL, sonar(workspace, key, Choices.USUAL));
  }

  public static SeasonPlan plan(Workspace workspace, Site site, int year) {
    return workspace
        .store()
        .find(SeasonPlan.KIND, site.id(), Integer.toString(year))
        .map(Stored::value)
        .orElse(new SeasonPlan(year, null, null, null));
  }

  static Supplied sonar(Workspace workspace, SeasonKey key, Choices choices) {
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

  static Season assemble(Workspace workspace, SeasonKey key, Choices choices, Supplied sonar) {
    Site site = key.site();
    LocalDate today = workspace.today(site, key.year());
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
