package org.towerlog.ui.chart;

import java.util.List;
import java.util.Locale;
import org.towerlog.ui.Words;

/** Marks that belong together. Series with the same name share one line of the legend. */
public record Series(String name, Shape shape, Ink ink, List<Point> points) {

  /** How the points are drawn. */
  public enum Shape {
    /** Bars from zero, with whiskers where a point has an interval. */
    BARS,
    /** Dots, with whiskers likewise. */
    DOTS,
    LINE,
    /** The area between the points' lows and highs. */
    BAND,
    /** One point's low to high, across the whole chart. */
    RANGE
  }

  /** A colour with a pattern of its own, so that colour is never the only difference. */
  public enum Ink {
    SOLID,
    HATCHED,
    LIGHT,
    HOLLOW,
    DASHED,
    GOAL,
    FAINT
  }

  public static Series goal(double lower, double upper) {
    String name = "Goal " + Words.range(lower, upper);
    return new Series(
        name,
        Shape.RANGE,
        Ink.GOAL,
        List.of(Point.at(Double.NaN, Double.NaN).between(lower, upper)));
  }

  public String css() {
    return (shape + " ink-" + ink).toLowerCase(Locale.ROOT);
  }
}
