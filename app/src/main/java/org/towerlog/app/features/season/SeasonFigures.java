package org.towerlog.app.features.season;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.SoFar;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.estimates.season.Total;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Figure;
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

  public static Figure day(Escapement season, LocalDate date, String label) {
    Day day = season.season().on(date);
    Estimate estimate = day.estimate();
    String href = Urls.day(season.key().site(), date);
    return estimate == null
        ? new Figure(label, "None", "No estimate", href)
        : new Figure(
            label,
            Words.fish(estimate.value()),
            interval(estimate.interval90()) + ". " + SeasonCharts.label(day.method()),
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
            "So far, from " + Words.count(soFar.hours(), "hour"),
            href);
  }

  public static Figure total(Escapement season, String label) {
    Total total = season.total();
    Estimate estimate = total.estimate();
    String href = Urls.page(season.key(), "season");
    if (estimate == null) {
      return new Figure(label, "–", "No finished day yet", null);
    }
    if (total.tooMuchModelled()) {
      return new Figure(
          label,
          Words.fish(total.countedMinimum()),
          "Counted minimum; the total is not reportable",
          href);
    }
    return new Figure(
        label,
        Words.fish(estimate.value()),
        total.onlyAMinimum()
            ? "A minimum: " + Words.count(total.gaps().size(), "day") + " missing"
            : interval(total.interval90()),
        href);
  }

  /** Why the total may not be reported, if it may not. */
  public static List<Notice> cautions(Escapement season) {
    String why = season.whyNotReportable();
    if (why == null || season.total().estimate() == null) {
      return List.of();
    }
    return List.of(
        new Notice(Tone.WARN, (season.total().tooMuchModelled() ? "Not reportable. " : "") + why));
  }

  /** Null when the species has no goal. */
  public static @Nullable Figure goal(Escapement season) {
    Interval goal = season.key().goal();
    GoalStatus status = season.goalStatus();
    if (goal == null || status == null) {
      return null;
    }
    String standing =
        switch (status) {
          case BELOW -> season.running() ? "Not yet" : "Below";
          case UNKNOWN -> season.running() ? "Not yet" : "Not known";
          case WITHIN -> "Within";
          case AT_LEAST_MET -> "Met";
          case ABOVE -> "Above";
        };
    return new Figure(
        "Goal " + Words.range(goal.lower(), goal.upper()), standing, progress(season, goal), null);
  }

  private static String progress(Escapement season, Interval goal) {
    Total total = season.total();
    Estimate estimate = total.estimate();
    Double fish =
        estimate != null && total.reportable()
            ? Double.valueOf(estimate.value())
            : total.countedMinimum();
    if (fish == null || goal.lower() == 0) {
      return "";
    }
    return (total.reportable() ? "" : "At least ")
        + Words.percent(fish / goal.lower())
        + " of the lower bound";
  }
}
