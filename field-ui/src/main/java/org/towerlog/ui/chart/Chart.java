package org.towerlog.ui.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.towerlog.ui.View;

/**
 * A chart. Later series are drawn over earlier ones.
 *
 * @param spacing the least distance between the x of two bars, which gives their width
 */
public record Chart(String title, Axis x, Axis y, double spacing, List<Series> series)
    implements View {

  private static final int FEWEST_YEARS = 6;

  /** A chart whose points were made with {@link Point#on}. */
  public static Chart overDates(String title, String yTitle, List<Series> series) {
    DoubleSummaryStatistics x = extent(series, p -> DoubleStream.of(p.x()));
    return new Chart(
        title, Axis.dates(x.getMin() - 0.5, x.getMax() + 0.5), vertical(yTitle, series), 1, series);
  }

  public static Chart of(String title, String xTitle, String yTitle, List<Series> series) {
    DoubleSummaryStatistics x = extent(series, p -> DoubleStream.of(p.x()));
    double spacing =
        spacing(series).orElse(x.getMax() > x.getMin() ? (x.getMax() - x.getMin()) / 50 : 1);
    Axis across = Axis.numbers(xTitle, x.getMin() - spacing / 2, x.getMax() + spacing / 2);
    return new Chart(title, across, vertical(yTitle, series), spacing, series);
  }

  /**
   * A chart of bars by year. Empty years pad a short series, so that every tick is a whole year.
   */
  public static Chart overYears(String title, String yTitle, List<Series> series) {
    double last =
        series.stream()
            .flatMap(s -> s.points().stream())
            .mapToDouble(Point::x)
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    List<Point> empty =
        IntStream.range(0, FEWEST_YEARS)
            .mapToObj(back -> Point.at(last - back, Double.NaN))
            .toList();
    List<Series> padded = new ArrayList<>(series);
    padded.add(new Series("", Series.Shape.BARS, Series.Ink.FAINT, empty));
    return of(title, "", yTitle, padded);
  }

  private static Axis vertical(String title, List<Series> series) {
    DoubleSummaryStatistics y = extent(series, p -> DoubleStream.of(p.y(), p.low(), p.high()));
    return Axis.fromZero(title, y.getMin(), y.getMax());
  }

  private static DoubleSummaryStatistics extent(
      List<Series> series, Function<Point, DoubleStream> values) {
    DoubleSummaryStatistics extent =
        series.stream()
            .flatMap(s -> s.points().stream())
            .flatMapToDouble(values)
            .filter(Double::isFinite)
            .summaryStatistics();
    return extent.getCount() > 0 ? extent : DoubleStream.of(0).summaryStatistics();
  }

  private static OptionalDouble spacing(List<Series> series) {
    double[] bars =
        series.stream()
            .filter(s -> s.shape() == Series.Shape.BARS)
            .flatMap(s -> s.points().stream())
            .mapToDouble(Point::x)
            .distinct()
            .sorted()
            .toArray();
    return IntStream.range(1, bars.length).mapToDouble(i -> bars[i] - bars[i - 1]).min();
  }

  /** The first series of each name that has something to draw. */
  public List<Series> legend() {
    Set<String> named = new HashSet<>(Set.of(""));
    return series.stream().filter(s -> !s.points().isEmpty() && named.add(s.name())).toList();
  }

  /** The CSS that places a box from one height to another, centred on the point. */
  public String box(Point point, double from, double to) {
    return "left:" + x.at(point.x()) + "%;" + span(from, to);
  }

  /** The CSS that makes a box reach from one height to another. */
  public String span(double from, double to) {
    return "bottom:"
        + y.at(Math.min(from, to))
        + "%;height:"
        + Math.round(100 * Math.abs(y.at(to) - y.at(from))) / 100.0
        + "%";
  }

  /** The SVG path of a line or a band, in a box of 100 by 100. */
  public String path(Series drawn) {
    StringBuilder path = new StringBuilder();
    if (drawn.shape() == Series.Shape.BAND) {
      List<Point> points = drawn.points().stream().filter(p -> !Double.isNaN(p.low())).toList();
      points.forEach(p -> step(path, path.isEmpty(), p.x(), p.high()));
      for (int i = points.size() - 1; i >= 0; i--) {
        step(path, false, points.get(i).x(), points.get(i).low());
      }
      return path.toString();
    }
    boolean lifted = true;
    for (Point point : drawn.points()) {
      if (!Double.isNaN(point.y())) {
        step(path, lifted, point.x(), point.y());
      }
      lifted = Double.isNaN(point.y());
    }
    return path.toString();
  }

  private void step(StringBuilder path, boolean move, double across, double up) {
    path.append(move ? 'M' : 'L')
        .append(x.at(across))
        .append(' ')
        .append(Math.round(100 * (100 - y.at(up))) / 100.0);
  }
}
