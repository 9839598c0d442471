package org.towerlog.app.features.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.escapement.Verdict;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.store.Edit;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.SignOff;
import org.towerlog.ui.Words;

/** What a change of protocol or goal does to the seasons that have been counted. */
final class SeasonEffects {
  /** No day's records have this fingerprint, so every release shows the day as reopened. */
  private static final String REOPENED = "protocol changed";

  private SeasonEffects() {}

  /** Each total that is touched, before and after, and the days that will be reopened. */
  static List<String> of(Workspace workspace, Site before, Site after) {
    List<String> effects = new ArrayList<>();
    List<Integer> counted = Years.counted(workspace, before);
    for (int year : Years.known(workspace, before)) {
      boolean recounted = counted.contains(year) && recounted(before, after, year);
      for (String species : before.species()) {
        SeasonKey was = new SeasonKey(before, year, species);
        SeasonKey will = new SeasonKey(after, year, species);
        if (recounted || !Objects.equals(was.goal(), will.goal())) {
          effects.add(
              "%s %s changes from %s to %s."
                  .formatted(
                      year, Words.name(species), total(workspace, was), total(workspace, will)));
        }
      }
      if (recounted) {
        effects.addAll(stranded(TowerLog.of(workspace, after, year), year));
        effects.addAll(signedDays(workspace, before, year));
      }
    }
    return effects;
  }

  /** Reopens the signed days of each season whose protocol differs, and says how many. */
  static int reopen(Edit edit, Site before, Site after) {
    List<SignOff> signed =
        edit.all(SignOff.KIND, before.id()).stream()
            .map(Stored::value)
            .filter(day -> recounted(before, after, before.seasonOf(day.date())))
            .toList();
    signed.forEach(
        day -> edit.put(SignOff.KIND, before.id(), new SignOff(day.date(), day.lead(), REOPENED)));
    return signed.size();
  }

  private static boolean recounted(Site before, Site after, int year) {
    return !before.in(year).protocol().equals(after.in(year).protocol());
  }

  private static String total(Workspace workspace, SeasonKey key) {
    Verdict verdict = Seasons.best(workspace, key).verdict();
    if (verdict.fish() == null) {
      return "no estimate";
    }
    GoalStatus goal = verdict.goal();
    return Words.fish(verdict.fish())
        + (goal == null
            ? ""
            : switch (goal) {
              case BELOW, WITHIN, ABOVE -> " (" + goal.code() + " its goal)";
              case AT_LEAST_MET -> " (its goal met)";
              case UNKNOWN -> " (its goal not shown to be met)";
            });
  }

  private static List<String> stranded(TowerLog log, int year) {
    List<String> counted = log.site().protocol().countedSections();
    String sections =
        log.dates().stream()
            .flatMap(day -> log.on(day).stream())
            .map(count -> count.value().section())
            .filter(section -> !counted.contains(section))
            .distinct()
            .map(section -> section.isEmpty() ? "the whole river" : "section " + section)
            .collect(Collectors.joining(" and "));
    return sections.isEmpty()
        ? List.of()
        : List.of("The %s counts of %s will be kept, but not used.".formatted(year, sections));
  }

  private static List<String> signedDays(Workspace workspace, Site site, int year) {
    SignOffs signOffs = SignOffs.of(workspace, site, year);
    long signed =
        site.firstDay(year)
            .datesUntil(site.firstDay(year + 1))
            .filter(day -> signOffs.status(day) == SignOffs.Status.SIGNED)
            .count();
    return signed == 0
        ? List.of()
        : List.of("%s of %s will be reopened.".formatted(Words.count(signed, "signed day"), year));
  }
}
