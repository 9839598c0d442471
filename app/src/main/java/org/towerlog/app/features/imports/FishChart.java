package org.towerlog.app.features.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Point;
import org.towerlog.ui.chart.Series;

/** The small chart of a preview: fish by day, or by year where the files span several. */
final class FishChart {
  private static final int MOST_DAYS = 366;
  private static final List<Series.Ink> INKS =
      List.of(Series.Ink.SOLID, Series.Ink.HATCHED, Series.Ink.DASHED, Series.Ink.HOLLOW);

  private FishChart() {}

  /** Null if there is too little to draw. */
  static @Nullable Chart of(Map<String, SortedMap<LocalDate, Double>> fish) {
    LongSummaryStatistics days =
        fish.values().stream()
            .flatMap(one -> one.keySet().stream())
            .mapToLong(LocalDate::toEpochDay)
            .summaryStatistics();
    if (days.getCount() == 0 || days.getMin() == days.getMax()) {
      return null;
    }
    boolean byYear = days.getMax() - days.getMin() >= MOST_DAYS - 1;
    List<Series> series = new ArrayList<>();
    fish.forEach(
        (name, byDay) -> {
          NavigableMap<Long, Double> sums = new TreeMap<>();
          byDay.forEach(
              (date, n) -> sums.merge(byYear ? date.getYear() : date.toEpochDay(), n, Double::sum));
          Series.Ink ink = INKS.get(List.copyOf(fish.keySet()).indexOf(name) % INKS.size());
          if (fish.size() == 1) {
            series.add(new Series(name, Series.Shape.BARS, ink, points(sums, sums::containsKey)));
          } else {
            series.add(new Series(name, Series.Shape.LINE, ink, points(sums, any -> true)));
            series.add(
                new Series(
                    name,
                    Series.Shape.DOTS,
                    ink,
                    points(
                        sums,
                        x ->
                            sums.containsKey(x)
                                && !sums.containsKey(x - 1)
                                && !sums.containsKey(x + 1))));
          }
        });
    return byYear
        ? Chart.of("Fish by year", "", "", series)
        : Chart.overDates("Fish by day", "", series);
  }

  /** A line breaks where a day or a year is missing, and one that stands alone gets a dot. */
  private static List<Point> points(NavigableMap<Long, Double> sums, LongPredicate drawn) {
    return LongStream.rangeClosed(sums.firstKey(), sums.lastKey())
        .filter(drawn)
        .mapToObj(x -> Point.at((double) x, sums.getOrDefault(x, Double.NaN)))
        .toList();
  }
}
