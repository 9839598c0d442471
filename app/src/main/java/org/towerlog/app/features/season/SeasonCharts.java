package org.towerlog.app.features.season;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Method;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Point;
import org.towerlog.ui.chart.Series;

/** A season's charts, and the words for its methods. */
public final class SeasonCharts {
  private SeasonCharts() {}

  public static String label(Method method) {
    return switch (method) {
      case TOWER -> "Tower";
      case SONAR -> "Sonar";
      case TOWER_ONE_SHIFT -> "Tower, one shift";
      case INTERPOLATED -> "Interpolated";
      case MODEL -> "Modelled";
      case NONE -> "No estimate";
      case WEIR -> "Weir";
      case VIDEO -> "Video";
      case IMPORTED -> "Daily total";
    };
  }

  /** A day's method, marked if the day was imported. */
  public static String label(DailyReport.Row day) {
    return label(day.method()) + (day.imported() ? " (imported)" : "");
  }

  private static Series.Ink ink(Method method) {
    return switch (method) {
      case TOWER, WEIR, VIDEO, IMPORTED -> Series.Ink.SOLID;
      case SONAR -> Series.Ink.HATCHED;
      case TOWER_ONE_SHIFT -> Series.Ink.LIGHT;
      case INTERPOLATED -> Series.Ink.HOLLOW;
      case MODEL -> Series.Ink.DASHED;
      case NONE -> Series.Ink.FAINT;
    };
  }

  /**
   * Fish by day and method, with 90% intervals.
   *
   * @param linked whether each bar leads to its day's page
   */
  public static Chart daily(Escapement escapement, boolean linked) {
    Map<Method, List<Point>> byMethod = new EnumMap<>(Method.class);
    for (Day day : escapement.season().days()) {
      Estimate estimate = day.estimate();
      Interval interval = escapement.interval(day.date());
      Point point = Point.on(day.date(), estimate == null ? 0 : estimate.value());
      point = interval == null ? point : point.between(interval.lower(), interval.upper());
      String text =
          Words.day(day.date())
              + ": "
              + (estimate == null ? "" : Words.fish(estimate.value()) + ", ")
              + label(day.method());
      byMethod
          .computeIfAbsent(day.method(), m -> new ArrayList<>())
          .add(point.labelled(text, linked ? Urls.day(escapement.key().site(), day.date()) : null));
    }
    List<Series> series = new ArrayList<>();
    byMethod.forEach(
        (method, points) ->
            series.add(
                new Series(
                    label(method),
                    method == Method.NONE ? Series.Shape.DOTS : Series.Shape.BARS,
                    ink(method),
                    points)));
    return Chart.overDates(
        Words.name(escapement.key().species()) + " by day",
        escapement.verdict().imported() ? "Fish" : "Fish, with 90% intervals",
        series);
  }

  /** The running total against the goal. The line breaks where days have no estimate. */
  public static Chart cumulative(Escapement escapement) {
    List<Point> points = new ArrayList<>();
    for (DailyReport.Row row : DailyReport.rows(escapement)) {
      Double sum = row.cumulative();
      if (!row.inProgress()) {
        points.add(Point.on(row.date(), sum == null || row.estimate() == null ? Double.NaN : sum));
      }
    }
    List<Series> series = new ArrayList<>();
    Interval goal = escapement.key().goal();
    if (goal != null) {
      series.add(Series.goal(goal.lower(), goal.upper()));
    }
    series.add(
        new Series(
            escapement.running() ? "Season so far" : "" + escapement.key().year(),
            Series.Shape.LINE,
            Series.Ink.SOLID,
            points));
    return Chart.overDates(Words.name(escapement.key().species()) + ", cumulative", "Fish", series);
  }
}
