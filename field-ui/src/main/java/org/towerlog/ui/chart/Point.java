package org.towerlog.ui.chart;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One mark. A y of NaN breaks a line; a low of NaN means no interval.
 *
 * @param label what the pointer shows over a bar or dot
 * @param href where a bar or dot leads
 */
public record Point(
    double x, double y, double low, double high, String label, @Nullable String href) {

  public static Point at(double x, double y) {
    return new Point(x, y, Double.NaN, Double.NaN, "", null);
  }

  public static Point on(LocalDate date, double y) {
    return at((double) date.toEpochDay(), y);
  }

  public Point between(double lower, double upper) {
    return new Point(x, y, lower, upper, label, href);
  }

  public Point labelled(String text, @Nullable String link) {
    return new Point(x, y, low, high, text, link);
  }
}
