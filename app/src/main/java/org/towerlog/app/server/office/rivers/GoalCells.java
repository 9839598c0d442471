package org.towerlog.app.server.office.rivers;

import java.util.Objects;
import org.towerlog.app.escapement.Verdict;
import org.towerlog.app.escapement.outlook.SeasonOutlook;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.estimates.timing.outlook.Chances;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.office.RiversPage;

/** Words and a small scale for a run against its goal. */
final class GoalCells {
  /** From this chance on, a run is said to be likely to reach its goal; and likewise to miss it. */
  private static final double LIKELY = 0.6;

  private GoalCells() {}

  static RiversPage.Goal ofVerdict(Verdict verdict) {
    Interval goal = verdict.key().goal();
    GoalStatus status = verdict.goal();
    Double fish = verdict.fish();
    if (goal == null || status == null) {
      return new RiversPage.Goal("", Tone.PLAIN, "no goal", null, null);
    }
    Tone tone =
        switch (status) {
          case BELOW -> Tone.WARN;
          case UNKNOWN -> Tone.PLAIN;
          case WITHIN, ABOVE, AT_LEAST_MET -> Tone.GOOD;
        };
    return new RiversPage.Goal(
        Objects.requireNonNull(verdict.goalWord()),
        tone,
        words(goal),
        fish == null || verdict.atLeast()
            ? null
            : RiversPage.Scale.of(goal.lower(), goal.upper(), fish, fish, fish),
        null);
  }

  /** A run that has met its goal already is said to have, and is given no chance. */
  static RiversPage.Goal ofOutlook(SeasonOutlook outlook, Verdict verdict) {
    RiversPage.Goal counted = ofVerdict(verdict);
    String href = Urls.page(outlook.key(), "outlook");
    if (outlook.tooEarly()) {
      return new RiversPage.Goal(
          counted.verdict(),
          counted.tone(),
          counted.detail() + "; too early to say",
          counted.scale(),
          href);
    }
    Sample run = outlook.outlook().escapement();
    Interval goal = outlook.key().goal();
    Chances chances = outlook.chances();
    String likely =
        (outlook.outsideHistory() == null ? "likely " : "unlike any year; perhaps ")
            + Words.rough(run.median());
    if (goal == null || chances == null) {
      return new RiversPage.Goal(
          "",
          Tone.PLAIN,
          "%s (%s–%s), no goal"
              .formatted(likely, Words.rough(run.percentile(5)), Words.rough(run.percentile(95))),
          null,
          href);
    }
    RiversPage.Scale scale =
        RiversPage.Scale.of(
            goal.lower(), goal.upper(), run.percentile(5), run.median(), run.percentile(95));
    String detail = likely + ", " + words(goal);
    if (counted.tone() == Tone.GOOD) {
      return new RiversPage.Goal("Reached", Tone.GOOD, detail, scale, href);
    }
    double reach = 1 - chances.below();
    Tone tone = reach >= LIKELY ? Tone.GOOD : reach <= 1 - LIKELY ? Tone.WARN : Tone.PLAIN;
    return new RiversPage.Goal(
        Words.name(Words.chance(reach)) + " to reach", tone, detail, scale, href);
  }

  private static String words(Interval goal) {
    return "goal " + Words.fish(goal.lower()) + "–" + Words.fish(goal.upper());
  }
}
