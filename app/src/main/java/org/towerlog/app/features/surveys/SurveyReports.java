package org.towerlog.app.features.surveys;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.output.Report;
import org.towerlog.estimates.season.GoalStatus;

/** The long series and the surveys, for their commands and the workbook alike. */
public final class SurveyReports {
  private SurveyReports() {}

  public static Report years(List<AnnualEscapement> years) {
    return Report.rows(years)
        .field("year", AnnualEscapement::year)
        .field("estimate", AnnualEscapement::fish)
        .field("se", 1, AnnualEscapement::se)
        .field("only_a_minimum", year -> !year.whole())
        .field("method", AnnualEscapement::method)
        .field("goal_status", year -> code(year.status()))
        .build();
  }

  public static Report surveys(List<Surveys.Line> lines) {
    return Report.rows(lines)
        .field("date", Surveys.Line::date)
        .field("survey", Surveys.Line::sort)
        .field("fish", Surveys.Line::fish)
        .field("live", Surveys.Line::live)
        .field("dead", Surveys.Line::dead)
        .field("goal_status", line -> code(line.status()))
        .field("grade", Surveys.Line::grade)
        .field("share", 3, Surveys.Line::share)
        .field("crew", Surveys.Line::crew)
        .field("note", Surveys.Line::note)
        .build();
  }

  private static @Nullable String code(@Nullable GoalStatus status) {
    return status == null ? null : status.code();
  }
}
