package org.towerlog.app.surveys;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.output.Report;
import org.towerlog.app.season.SeasonKey;
import org.towerlog.estimates.season.GoalStatus;

/** The long series and the surveys, for their commands and the workbook alike. */
public final class SurveyReports {
  private SurveyReports() {}

  /** Adds the fields of a year of the long series. */
  public static <T> Report.Builder<T> years(
      Report.Builder<T> rows, Function<T, AnnualEscapement> year, Function<T, SeasonKey> season) {
    return rows.field("year", row -> year.apply(row).year())
        .field("estimate", row -> year.apply(row).fish())
        .field("se", 1, row -> year.apply(row).se())
        .field("only_a_minimum", row -> !year.apply(row).whole())
        .field("method", row -> year.apply(row).method())
        .field("goal_status", row -> code(year.apply(row).against(season.apply(row).goal())));
  }

  /** Adds the fields of a boat or aerial survey. */
  public static <T> Report.Builder<T> surveys(
      Report.Builder<T> rows, Function<T, Surveys.Line> line) {
    return rows.field("date", row -> line.apply(row).date())
        .field("survey", row -> line.apply(row).sort())
        .field("fish", row -> line.apply(row).fish())
        .field("live", row -> line.apply(row).live())
        .field("dead", row -> line.apply(row).dead())
        .field("goal_status", row -> code(line.apply(row).status()))
        .field("grade", row -> line.apply(row).grade())
        .field("share", 3, row -> line.apply(row).share())
        .field("crew", row -> line.apply(row).crew())
        .field("note", row -> line.apply(row).note());
  }

  private static @Nullable String code(@Nullable GoalStatus status) {
    return status == null ? null : status.code();
  }
}
