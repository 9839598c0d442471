package org.towerlog.app.features.sonar.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.towerlog.app.escapement.sonar.PairedCounts;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.features.sonar.Comparison;
import org.towerlog.app.features.sonar.Coverage;
import org.towerlog.app.features.sonar.DayWorking;
import org.towerlog.app.features.sonar.SonarUrls;
import org.towerlog.app.features.sonar.imports.Watcher;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.sonar.Agreement;
import org.towerlog.estimates.sonar.TowerAgainstSonar;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.sonar.SonarPanel;

/** The sonar's cards on other pages. None of them waits for a fit. */
public final class Panels {
  private Panels() {}

  public static List<View> forLead(Workspace workspace, SeasonKey season) {
    SonarLog log = SonarLog.of(workspace, season.site(), season.year());
    List<Notice> notices = new ArrayList<>(watchProblems(workspace, log));
    TowerAgainstSonar both = PairedCounts.of(workspace, log);
    if (!both.pairs().isEmpty()) {
      notices.add(
          CompareRoute.summary(
              both, new Link("Compare them", SonarUrls.tab(log.site(), log.year(), "/compare"))));
    }
    List<Coverage.Hour> needed = new Coverage(workspace, log).needed();
    String waiting =
        needed.isEmpty()
            ? "No hour is waiting for review."
            : Words.count(needed.size(), "hour")
                + " still to review, on "
                + Words.days(
                    needed.stream().map(hour -> hour.start().toLocalDate()).distinct().toList())
                + ".";
    return List.of(
        new SonarPanel(
            notices,
            List.of(waiting),
            new Link("See the coverage", SonarUrls.tab(log.site(), log.year(), ""))));
  }

  public static List<View> forDay(Workspace workspace, Site site, LocalDate date) {
    SonarLog log = SonarLog.of(workspace, site, site.seasonOf(date));
    if (!log.counts().dates().contains(date)) {
      return List.of();
    }
    DayWorking day = DayWorking.on(log, date);
    String slots =
        "Usable 20-minute slots in each shift: "
            + day.slots().stream().map(String::valueOf).collect(Collectors.joining(", "))
            + ". ";
    String salmon =
        day.salmon() == null
            ? "An estimate needs four in each of two shifts."
            : "They expand to " + SonarPages.withSe(day.salmon()) + " salmon.";
    Agreement both = PairedCounts.of(workspace, log).byDay().get(date);
    List<Notice> notices =
        both == null
            ? List.of()
            : List.of(
                new Notice(
                    both.parted() ? Tone.WARN : Tone.GOOD,
                    Comparison.sentence(both),
                    new Link("Hour by hour", SonarUrls.compare(site, log.year(), date))));
    return List.of(
        new SonarPanel(
            notices,
            List.of(slots + salmon),
            new Link(
                "How they are split between species",
                SonarUrls.tab(site, log.year(), "/lengths"))));
  }

  static List<Notice> watchProblems(Workspace workspace, SonarLog log) {
    int problems = workspace.shared(Watcher.class, Watcher::new).problems(log.site()).size();
    return problems == 0
        ? List.of()
        : List.of(
            new Notice(
                Tone.WARN,
                "The watched folders have " + Words.count(problems, "problem") + ".",
                new Link("See what", SonarUrls.tab(log.site(), log.year(), "/watch"))));
  }
}
