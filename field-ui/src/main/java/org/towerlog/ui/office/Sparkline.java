package org.towerlog.ui.office;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run chart the size of a word, as SVG paths in a box of 140 by 40.
 *
 * @param mean the outline of the earlier years' mean; empty without one
 * @param goal the line of the goal's lower end; empty without one
 * @param end the season's last point
 */
public record Sparkline(String season, String mean, String goal, String end) {
  private static final int WIDTH = 140;
  private static final int HEIGHT = 40;

  /** Takes running totals by date, of which the season's must have at least one. */
  public static Sparkline of(
      NavigableMap<LocalDate, Double> season,
      NavigableMap<LocalDate, Double> mean,
      @Nullable Double goal) {
    LongSummaryStatistics days =
        Stream.of(season, mean)
            .flatMap(sums -> sums.keySet().stream())
            .mapToLong(LocalDate::toEpochDay)
            .summaryStatistics();
    DoubleSummaryStatistics fish =
        Stream.of(
                season.values().stream(),
                mean.values().stream(),
                Stream.of(0.0, 1.0),
                Stream.ofNullable(goal))
            .flatMap(Function.identity())
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    DoubleFunction<String> y =
        value -> tenths(HEIGHT * (fish.getMax() - value) / (fish.getMax() - fish.getMin()));
    Function<LocalDate, String> x =
        date ->
            tenths(
                WIDTH
                    * (double) (date.toEpochDay() - days.getMin())
                    / Math.max(1, days.getMax() - days.getMin()));
    Function<Map.Entry<LocalDate, Double>, String> point =
        day -> x.apply(day.getKey()) + " " + y.apply(day.getValue());
    Function<NavigableMap<LocalDate, Double>, String> line =
        sums -> sums.entrySet().stream().map(point).collect(Collectors.joining(" ", "M", ""));
    return new Sparkline(
        line.apply(season),
        mean.isEmpty() ? "" : line.apply(mean) + "V" + y.apply(0) + "H" + x.apply(mean.firstKey()),
        goal == null ? "" : "M0 " + y.apply(goal) + "H" + WIDTH,
        "M" + point.apply(season.lastEntry()) + "h0");
  }

  private static String tenths(double place) {
    return Double.toString(Math.round(10 * place) / 10.0);
  }
}
