package org.towerlog.app.features.sonar.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.towerlog.app.escapement.ProtocolWords;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.escapement.sonar.PairedCounts;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.features.sonar.Comparison;
import org.towerlog.app.features.sonar.Coverage;
import org.towerlog.app.features.sonar.DayWorking;
import org.towerlog.app.features.sonar.SonarUrls;
import org.towerlog.app.features.sonar.imports.Watcher;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.sonar.Agreement;
import org.towerlog.estimates.tower.Design;
import org.towerlog.estimates.tower.TowerDays;
import org.towerlog.store.site.Gear;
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

  /** What the sonar's crew has left to do. A season with no recording has no hours to review. */
  public static List<Finding> waiting(Workspace workspace, Site site, int year) {
    SonarLog log = SonarLog.of(workspace, site, year);
    List<Finding> findings = new ArrayList<>();
    LocalDate today = workspace.today(site);
    if (site.seasonOf(today) == year) {
      for (Notice problem : watchProblems(workspace, log)) {
        findings.add(
            new Finding(
                    today,
                    "sonar-watch",
                    problem.text(),
                    problem.text(),
                    Objects.requireNonNull(problem.link()).href())
                .as(Finding.Weight.MISSING, "See what"));
      }
    }
    SignOffs signOffs = SignOffs.of(workspace, site, year);
    List<LocalDate> hours =
        log.recordings().isEmpty()
            ? List.of()
            : new Coverage(workspace, log)
                .needed().stream()
                    .map(hour -> site.dayOf(hour.start()))
                    .filter(day -> signOffs.status(day) != SignOffs.Status.SIGNED)
                    .sorted()
                    .toList();
    if (!hours.isEmpty()) {
      List<LocalDate> days = hours.stream().distinct().toList();
      String text =
          "The sonar has %s to review, on %s%s."
              .formatted(
                  Words.count(hours.size(), "hour"),
                  Words.count(days.size(), "day"),
                  site.in(year).protocol().gear() == Gear.SONAR
                      ? ""
                      : ", where the tower has no usable count");
      findings.add(
          new Finding(
                  days.get(days.size() - 1),
                  "sonar-review",
                  days.toString(),
                  text,
                  SonarUrls.tab(site, year, ""))
              .as(Finding.Weight.MISSING, "See which"));
    }
    return findings;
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
            : "They expand to "
                + SonarPages.withSe(day.salmon())
                + " salmon"
                + inHours(log, day.salmon())
                + ".";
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

  private static String inHours(SonarLog log, Estimate salmon) {
    Design design = log.counts().design();
    if (design.uncountedShare() > 0) {
      return " in the counting hours, and with the %s given for the others to %s"
          .formatted(
              ProtocolWords.percent(design.uncountedShare()),
              SonarPages.withSe(TowerDays.wholeDay(salmon, design)));
    }
    return design.uncounted().isEmpty() ? "" : " in the counting hours";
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
