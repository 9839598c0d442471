package org.towerlog.app.features.season;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.SoFar;
import org.towerlog.app.platform.output.Report;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Method;

/** The {@code daily} report, for the command and the route alike. */
public final class DailyReport {
  /**
   * One day.
   *
   * @param cumulative the sum of the estimates up to this day; null before the first, and today
   * @param inProgress whether this is today, whose estimate is only the fish so far
   * @param imported whether the figure came as a daily total
   */
  public record Row(
      LocalDate date,
      Method method,
      @Nullable Double estimate,
      @Nullable Double se,
      @Nullable Double cumulative,
      boolean inProgress,
      boolean imported) {}

  private DailyReport() {}

  public static List<Row> rows(Escapement escapement) {
    List<Row> rows = new ArrayList<>();
    SoFar today = escapement.today();
    Double cumulative = null;
    for (Day day : escapement.season().days()) {
      Estimate estimate = day.estimate();
      if (estimate != null) {
        cumulative = estimate.value() + (cumulative == null ? 0 : cumulative);
      }
      if (today == null || !today.date().equals(day.date())) {
        rows.add(
            new Row(
                day.date(),
                day.method(),
                estimate == null ? null : estimate.value(),
                estimate == null ? null : estimate.se(),
                cumulative,
                false,
                escapement.season().imported(day)));
      }
    }
    if (today != null) {
      rows.add(
          new Row(
              today.date(),
              escapement.season().sources().gear(),
              today.fish(),
              null,
              null,
              true,
              false));
      rows.sort(Comparator.comparing(Row::date));
    }
    return rows;
  }

  public static Report of(Escapement escapement) {
    return Report.rows(rows(escapement))
        .field("date", Row::date)
        .field("method", row -> row.method().code())
        .field("estimate", Row::estimate)
        .field("se", 1, Row::se)
        .field("cumulative", Row::cumulative)
        .field("in_progress", Row::inProgress)
        .field("imported", Row::imported)
        .build();
  }
}
