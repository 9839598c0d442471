package org.towerlog.app.features.season;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.escapement.outlook.SeasonOutlook;
import org.towerlog.app.escapement.years.YearComparison;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.ui.Words;

/** The {@code compare} report, for the command, the route and the page alike. */
public final class CompareReport {
  private final YearComparison comparison;
  private final @Nullable Integer daysLate;

  private CompareReport(YearComparison comparison, @Nullable Integer daysLate) {
    this.comparison = comparison;
    this.daysLate = daysLate;
  }

  /**
   * Compares a season as it stood at the end of a date; if null, of its last day with an estimate.
   */
  public static CompareReport of(Workspace workspace, SeasonKey key, @Nullable LocalDate asOf) {
    Escapement season = Seasons.best(workspace, key);
    YearComparison comparison =
        YearComparison.of(workspace, season, asOf).withModelledTotals(workspace);
    boolean comparable = comparison.thisYear() != null && comparison.usuallyPassed() != null;
    Double run = comparable ? wholeRun(workspace, season, comparison.date()) : null;
    return new CompareReport(comparison, run == null ? null : comparison.daysLate(run));
  }

  /** A run's timing needs its size: the escapement, or until that is known the outlook's median. */
  private static @Nullable Double wholeRun(Workspace workspace, Escapement season, LocalDate date) {
    if (season.verdict().reportable()) {
      return season.verdict().fish();
    }
    try {
      SeasonKey key = season.key();
      return SeasonOutlook.of(workspace, key, Modelling.of(workspace, key.site()), date)
          .outlook()
          .escapement()
          .median();
    } catch (CannotEstimate e) {
      return null;
    }
  }

  public YearComparison comparison() {
    return comparison;
  }

  /** A row a year. */
  public Report years() {
    return rows().build();
  }

  /** The same rows. The season's own also has the means, the share passed and its timing. */
  public Report full() {
    return rows()
        .field(
            "date",
            year -> comparison.key().site().dateIn(year.year(), MonthDay.from(comparison.date())))
        .field("mean_5_years", own(value(comparison.meanToDate(5))))
        .field("mean_10_years", own(value(comparison.meanToDate(10))))
        .field("mean_final_5_years", own(value(comparison.meanTotal(5))))
        .field("mean_final_10_years", own(value(comparison.meanTotal(10))))
        .field("share_usually_passed", 3, own(value(comparison.usuallyPassed())))
        .field("days_late", own(daysLate))
        .build();
  }

  private Report.Builder<YearComparison.Year> rows() {
    return Report.rows(comparison.years())
        .field("year", YearComparison.Year::year)
        .field("to_date", YearComparison.Year::toDate)
        .field("final", YearComparison.Year::total)
        .field("rank", YearComparison.Year::rank)
        .field("final_is_minimum", year -> year.total() == null ? null : !year.whole())
        .field("imported", year -> year.run().imported())
        .field("gap", year -> year.gap() != null)
        .field("gap_note", YearComparison.Year::gap);
  }

  private Report.Reader<YearComparison.Year> own(@Nullable Number value) {
    return year -> year.year() == comparison.key().year() ? value : null;
  }

  private static @Nullable Double value(YearComparison.@Nullable Mean mean) {
    return mean == null ? null : mean.value();
  }

  /** The comparison in a few sentences. */
  public List<String> sentences() {
    List<String> lines = new ArrayList<>();
    YearComparison.Year own = comparison.thisYear();
    String rank = comparison.rankWords();
    lines.add(
        own == null
            ? "%s has no estimate yet. The other years are counted to %s."
                .formatted(comparison.key().year(), Words.day(comparison.date()))
            : "By %s %s: %s fish%s%s."
                .formatted(
                    Words.day(comparison.date()),
                    own.year(),
                    Words.fish(own.toDate()),
                    rank == null ? "" : ", ranked " + rank,
                    own.gap() == null ? "" : " (" + own.gap() + ")"));
    for (int span : List.of(5, 10)) {
      YearComparison.Mean mean = comparison.meanToDate(span);
      if (mean != null) {
        lines.add(
            "The %s-year mean to this date is %s%s."
                .formatted(
                    span,
                    Words.fish(mean.value()),
                    mean.years() == span
                        ? ""
                        : ", from the "
                            + Words.count(mean.years(), "year")
                            + " counted without a gap"));
      }
    }
    YearComparison.Mean passed = comparison.usuallyPassed();
    if (passed != null) {
      lines.add(
          "Usually %s of the run has passed by then, going by %s.%s"
              .formatted(
                  Words.percent(passed.value()),
                  Words.count(passed.years(), "whole earlier year"),
                  daysLate == null
                      ? ""
                      : " This run is " + YearComparison.timingWords(daysLate) + "."));
    }
    return lines;
  }
}
