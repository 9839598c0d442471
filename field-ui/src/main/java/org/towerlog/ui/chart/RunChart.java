package org.towerlog.ui.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.towerlog.ui.View;

/**
 * A run's running total among other years', over strips of its days on the same dates. It is whole
 * without a script, which only reads values out and picks a year.
 *
 * @param total every other year is a {@code FAINT} line of its own name
 * @param clarity it and {@code level} may be empty
 * @param readings what to say of each date of the axis, in order
 */
public record RunChart(
    Chart total, Chart daily, List<Rating> clarity, Chart level, List<String> readings)
    implements View {
  /** A day's mean clarity, from 1 to 5. */
  public record Rating(double x, int clarity) {}

  /** The years that can be picked out, newest first. */
  public List<Series> years() {
    return total.series().stream()
        .filter(series -> series.ink() == Series.Ink.FAINT && series.shape() == Series.Shape.LINE)
        .sorted(Comparator.comparing(Series::name).reversed())
        .toList();
  }

  /** The lines and bands that the legend names, topmost first. */
  public List<Series> legend() {
    List<Series> years = years();
    List<Series> named = new ArrayList<>(total.legend());
    named.removeAll(years);
    Collections.reverse(named);
    return named;
  }

  /** A line's whole fish on each date of the axis, between commas. */
  public String values(Series line) {
    return line.points().stream()
        .map(point -> Double.isNaN(point.y()) ? "" : Long.toString(Math.round(point.y())))
        .collect(Collectors.joining(","));
  }
}
