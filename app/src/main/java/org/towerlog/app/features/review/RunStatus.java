package org.towerlog.app.features.review;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.Verdict;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.escapement.outlook.SeasonOutlook;
import org.towerlog.app.escapement.years.YearComparison;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.estimates.timing.outlook.Chances;
import org.towerlog.ui.Words;

/**
 * How one species' run stood at the end of a day: its count, against other years, and its outlook.
 *
 * @param season through that day
 * @param outlook null when counting is over, or no model can give one
 */
public record RunStatus(
    LocalDate date, Escapement season, YearComparison years, @Nullable SeasonOutlook outlook) {
  static final int YEARS_IN_THE_MEAN = 10;

  /** Until this share has usually passed, a run has barely begun. */
  private static final double BARELY_BEGUN = 0.15;

  record Key(SeasonKey season, LocalDate date) {}

  /** This may fit models. */
  public static RunStatus of(Workspace workspace, SeasonKey key, LocalDate date) {
    return workspace
        .cache()
        .get(
            new Key(key, date),
            () -> {
              Escapement season = Seasons.best(workspace, key).through(date);
              return new RunStatus(
                  date,
                  season,
                  YearComparison.of(workspace, season, date),
                  season.running() ? outlook(workspace, key, date) : null);
            });
  }

  private static @Nullable SeasonOutlook outlook(
      Workspace workspace, SeasonKey key, LocalDate date) {
    try {
      SeasonOutlook outlook =
          SeasonOutlook.of(workspace, key, Modelling.of(workspace, key.site()), date);
      return outlook.over() ? null : outlook;
    } catch (CannotEstimate explainedOnTheOutlooksPage) {
      return null;
    }
  }

  SeasonKey key() {
    return season.key();
  }

  /** The outlook, unless it is too wide to help. */
  @Nullable SeasonOutlook usefulOutlook() {
    return outlook == null || outlook.tooEarly() ? null : outlook;
  }

  /** "5,360", or why there is none. */
  String likelyFinal() {
    SeasonOutlook useful = usefulOutlook();
    if (useful == null) {
      return outlook == null ? "no outlook" : "too early to say";
    }
    return Words.rough(useful.outlook().escapement().median());
  }

  /** The outlook's 90% interval; empty without one. */
  String likelyRange() {
    SeasonOutlook useful = usefulOutlook();
    if (useful == null) {
      return "";
    }
    Sample draws = useful.outlook().escapement();
    return "90%: " + Words.rough(draws.percentile(5)) + " to " + Words.rough(draws.percentile(95));
  }

  /** "2 days early"; empty when it cannot be told. */
  String timing() {
    SeasonOutlook useful = usefulOutlook();
    Verdict verdict = season.verdict();
    Double whole = verdict.whole() ? verdict.fish() : null;
    if (useful != null) {
      whole = useful.outlook().escapement().median();
    }
    Integer late = whole == null ? null : years.daysLate(whole);
    return late == null ? "" : YearComparison.timingWords(late);
  }

  /** What a manager asks first, in a sentence. */
  public String headline() {
    Verdict verdict = season.verdict();
    String name = Words.name(key().species());
    if (!verdict.running() || verdict.fish() == null) {
      return verdict.sentence();
    }
    GoalStatus goal = verdict.goal();
    if (goal != null && goal != GoalStatus.BELOW && goal != GoalStatus.UNKNOWN) {
      return name + (goal == GoalStatus.ABOVE ? " are above the goal." : " have reached the goal.");
    }
    SeasonOutlook useful = usefulOutlook();
    Chances chances = useful == null ? null : useful.chances();
    return name
        + " "
        + (chances == null ? againstOtherYears() : prospect(1 - chances.below()))
        + ".";
  }

  private static String prospect(double chance) {
    if (chance >= 0.6) {
      return "will "
          + (chance >= 0.9 ? "very likely" : "probably")
          + " reach the goal ("
          + Words.chance(chance)
          + ")";
    }
    return chance > 0.4
        ? "may or may not reach the goal (" + Words.chance(chance) + ")"
        : "will "
            + (chance <= 0.1 ? "very likely" : "probably")
            + " miss the goal ("
            + Words.chance(1 - chance)
            + ")";
  }

  private String againstOtherYears() {
    YearComparison.Mean passed = years.usuallyPassed();
    YearComparison.Mean mean = years.meanToDate(YEARS_IN_THE_MEAN);
    YearComparison.Year own = years.thisYear();
    if (passed != null && passed.value() < BARELY_BEGUN) {
      return "have barely begun";
    }
    if (mean == null || own == null || own.gap() != null || !(mean.value() > 0)) {
      return "number " + season.verdict().amount() + " so far";
    }
    return "are at " + Words.percent(own.toDate() / mean.value()) + " of their mean for this date";
  }
}
