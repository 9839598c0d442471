package org.towerlog.app.features.season;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.HourCautions;
import org.towerlog.app.escapement.SoFar;
import org.towerlog.app.escapement.Verdict;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.estimates.season.Total;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;

/** A season's headline numbers in words, the same on every page. */
public final class SeasonFigures {
  private SeasonFigures() {}

  /** "90%: 120 to 258", or that the SE is unknown. */
  private static String interval(@Nullable Interval interval) {
    return interval == null
        ? "SE unknown"
        : "90%: " + Words.range(interval.lower(), interval.upper());
  }

  /** Rounded up, so that a figure which misses its aim never reads as the aim. */
  public static String precision(double share) {
    return Words.number(Math.ceil(1000 * share) / 10, 1) + "%";
  }

  /** Where an interpolated day's SE comes from, in a sentence. */
  public static String interpolationError(Escapement season) {
    Double cv = season.season().interpolationCv();
    if (cv == null) {
      return "An interpolated day's SE is unknown until more days with fish have been counted.";
    }
    return "An interpolated day's SE is its fish times "
        + (season.season().interpolatesWithMeanCv()
            ? "the tower's mean CV, " + Words.number(cv, 3) + "."
            : Words.number(cv, 3)
                + ": the share by which the counted days are missed when each is interpolated from its neighbours.");
  }

  public static Figure day(Escapement season, LocalDate date, String label) {
    Day day = season.season().on(date);
    Estimate estimate = day.estimate();
    String href = Urls.day(season.key().site(), date);
    return estimate == null
        ? new Figure(label, "–", "No estimate", href)
        : new Figure(
            label,
            Words.fish(estimate.value()),
            interval(season.interval(date)) + ". " + SeasonCharts.label(day.method()),
            href);
  }

  public static Figure today(Escapement season, LocalDate today, String label) {
    SoFar soFar = season.today();
    String href = Urls.day(season.key().site(), today);
    return soFar == null
        ? new Figure(label, "–", "No usable count yet", null)
        : new Figure(
            label,
            Words.fish(soFar.fish()),
            "Estimated, " + Words.count(soFar.hours(), "hour"),
            href);
  }

  /** The season's one figure, under its own label. */
  public static Figure total(Escapement season) {
    return total(season, season.verdict().label());
  }

  public static Figure total(Escapement season, String label) {
    Verdict verdict = season.verdict();
    if (verdict.fish() == null) {
      return new Figure(label, "–", "No finished day yet", null);
    }
    return new Figure(
        label, Words.fish(verdict.fish()), detail(season), Urls.page(season.key(), "season"));
  }

  private static String detail(Escapement season) {
    Verdict verdict = season.verdict();
    if (!verdict.flawed()) {
      return verdict.interval() == null && verdict.imported()
          ? "From imported days"
          : interval(verdict.interval());
    }
    return switch (verdict.claim().shortfalls().get(0)) {
      case NO_ESTIMATE, NEGATIVE -> "Not reportable";
      case TOO_MUCH_MODELLED -> "Counted minimum; the total is not reportable";
      case GAPS -> "A minimum: " + Words.count(season.total().gaps().size(), "day") + " missing";
      case SELDOM_COUNTED, FEW_DAYS -> "Too few days counted; not reportable";
      case BEGAN_LATE -> "A minimum: counting began after the run did";
      case STILL_PASSING, RUN_TO_COME -> "A minimum: counting ended before the run did";
    };
  }

  /** Why the total may not be reported, if that is amiss, and what else must be read with it. */
  public static List<Notice> cautions(Escapement season) {
    List<Notice> notices = new ArrayList<>();
    if (season.verdict().flawed()) {
      notices.add(new Notice(Tone.WARN, "Not reportable. " + season.verdict().flaws()));
    }
    String change = "settings/protocol?year=" + season.key().year() + "&fill=time-of-day";
    Link offer = new Link("Fill by time of day", Urls.page(season.key().site(), change));
    for (String caution : season.cautions()) {
      notices.add(
          new Notice(Tone.WARN, caution, HourCautions.advisesTimeOfDay(caution) ? offer : null));
    }
    return notices;
  }

  /** The verdict as a notice: good once the goal is met, and a warning once it is missed. */
  public static Notice verdict(Verdict verdict) {
    GoalStatus status = verdict.goal();
    Tone tone = status == GoalStatus.BELOW ? Tone.WARN : Tone.GOOD;
    return new Notice(
        status == null || status == GoalStatus.UNKNOWN ? Tone.PLAIN : tone, verdict.sentence());
  }

  public static DataTable methods(Escapement season) {
    Total total = season.total();
    return DataTable.of("Each method's part", List.copyOf(total.fishByMethod().keySet()))
        .text("Method", SeasonCharts::label)
        .number(
            "Days",
            method ->
                Words.fish(
                    season.season().days().stream().filter(day -> day.method() == method).count()))
        .number("Fish", method -> Words.fish(total.fishByMethod().get(method)))
        .number("Share", method -> Words.percent(total.share(method)))
        .build();
  }

  /** Null when the species has no goal. */
  public static @Nullable Figure goal(Escapement season) {
    Verdict verdict = season.verdict();
    Interval goal = season.key().goal();
    String word = verdict.goalWord();
    if (goal == null || word == null) {
      return null;
    }
    Double fish = verdict.fish();
    String progress =
        fish == null || fish < 0 || goal.lower() == 0
            ? ""
            : (verdict.atLeast() ? "At least " : "")
                + Words.percent(fish / goal.lower())
                + " of the lower bound";
    return new Figure("Goal " + Words.range(goal.lower(), goal.upper()), word, progress, null);
  }
}
