package org.towerlog.app.escapement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.season.Method;
import org.towerlog.store.Stored;
import org.towerlog.store.site.DaySource;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.SonarPreference;
import org.towerlog.ui.Words;

/** The days whose source a lead has chosen, one at a time or by preferring the sonar. */
public final class DayChoices {
  private DayChoices() {}

  public static List<SonarPreference> preferences(Workspace workspace, Site site, int year) {
    return workspace.store().in(SonarPreference.KIND, site.id(), Integer.toString(year)).stream()
        .map(Stored::value)
        .toList();
  }

  public static String sentence(SonarPreference preference) {
    return "The sonar is preferred "
        + words(preference)
        + ". The reason given: "
        + preference.reason();
  }

  /** The days of a preference, as "from 7 Jul to 12 Jul, at clarity 3 or worse". */
  public static String words(SonarPreference preference) {
    List<String> dates = new ArrayList<>();
    if (preference.from() != null) {
      dates.add("from " + Words.day(preference.from()));
    }
    if (preference.to() != null) {
      dates.add((dates.isEmpty() ? "up to " : "to ") + Words.day(preference.to()));
    }
    return (dates.isEmpty() ? "all season" : String.join(" ", dates))
        + (preference.clarity() == null
            ? ""
            : ", at clarity " + preference.clarity() + " or worse");
  }

  static Map<LocalDate, Method> of(Workspace workspace, TowerLog log, int year) {
    Site site = log.site();
    Map<LocalDate, Method> chosen = new HashMap<>();
    for (SonarPreference preference : preferences(workspace, site, year)) {
      log.dates().stream()
          .filter(date -> holds(preference, log, date))
          .forEach(date -> chosen.put(date, Method.SONAR));
    }
    for (Stored<DaySource> day :
        workspace
            .store()
            .between(DaySource.KIND, site.id(), site.firstDay(year), site.lastDay(year))) {
      chosen.put(
          day.value().date(),
          switch (day.value().source()) {
            case TOWER -> Method.TOWER;
            case SONAR -> Method.SONAR;
            case GAP -> Method.NONE;
          });
    }
    return chosen;
  }

  /** A day is of a clarity or worse when at least half of its ratings are. */
  private static boolean holds(SonarPreference preference, TowerLog log, LocalDate date) {
    Integer least = preference.clarity();
    if (least == null || !preference.covers(date)) {
      return preference.covers(date);
    }
    List<Integer> ratings =
        log.on(date).stream()
            .map(count -> count.value().clarity())
            .filter(Objects::nonNull)
            .toList();
    long cloudy = ratings.stream().filter(rating -> rating >= least).count();
    return cloudy > 0 && 2 * cloudy >= ratings.size();
  }
}
