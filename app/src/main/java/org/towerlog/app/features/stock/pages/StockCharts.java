package org.towerlog.app.features.stock.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.analysis.GoalAnalysis;
import org.towerlog.app.features.stock.analysis.Labels;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.stock.SpawnerRecruit;
import org.towerlog.estimates.stock.ricker.Autocorrelation;
import org.towerlog.estimates.stock.ricker.RickerFit;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Point;
import org.towerlog.ui.chart.Series;
import org.towerlog.ui.chart.Series.Ink;
import org.towerlog.ui.chart.Series.Shape;

/** The charts of the Stock pages. */
final class StockCharts {
  private static final int STEPS = 80;

  private StockCharts() {}

  /** Recruits against spawners, with a curve and the line of replacement. */
  static Chart curve(
      List<SpawnerRecruit> broods,
      DoubleUnaryOperator recruits,
      double spawnerShare,
      @Nullable Double sMsy) {
    double widest =
        1.1
            * Math.max(
                sMsy == null ? 0 : sMsy,
                broods.stream().mapToDouble(SpawnerRecruit::spawners).max().orElseThrow());
    double highest = broods.stream().mapToDouble(SpawnerRecruit::recruits).max().orElseThrow();
    double replaced = Math.min(widest, highest * spawnerShare);
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(
            "Replacement",
            Shape.LINE,
            Ink.HOLLOW,
            List.of(Point.at(0, 0), Point.at(replaced, replaced / spawnerShare))));
    if (sMsy != null) {
      series.add(
          new Series(
              "Yield at S_MSY",
              Shape.LINE,
              Ink.GOAL,
              List.of(
                  Point.at(sMsy, sMsy / spawnerShare),
                  Point.at(sMsy, recruits.applyAsDouble(sMsy)))));
    }
    series.add(
        new Series(
            "Fitted curve",
            Shape.LINE,
            Ink.SOLID,
            IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> widest * i / STEPS)
                .mapToObj(s -> Point.at(s, recruits.applyAsDouble(s)))
                .toList()));
    series.add(
        new Series(
            "A brood",
            Shape.DOTS,
            Ink.HATCHED,
            broods.stream()
                .map(
                    b ->
                        Point.at(b.spawners(), b.recruits())
                            .labelled(
                                "%d: %s from %s spawners"
                                    .formatted(
                                        b.broodYear(),
                                        Words.fish(b.recruits()),
                                        Words.fish(b.spawners())),
                                null))
                .toList()));
    return Chart.of("Recruits against spawners", "Spawners", "Recruits", series);
  }

  static Chart profile(List<GoalAnalysis.ProfilePoint> profile, Interval goal) {
    Function<ToDoubleFunction<GoalAnalysis.ProfilePoint>, List<Point>> percent =
        chance ->
            profile.stream()
                .map(p -> Point.at(p.spawners(), 100 * chance.applyAsDouble(p)))
                .toList();
    return Chart.of(
        "Yield profile",
        "Spawners",
        "Chance of reaching the yield, %",
        List.of(
            band(goal, 100),
            new Series(
                "70% of the maximum",
                Shape.LINE, Ink.LIGHT, percent.apply(GoalAnalysis.ProfilePoint::chance70)),
            new Series(
                "80%", Shape.LINE, Ink.HATCHED, percent.apply(GoalAnalysis.ProfilePoint::chance80)),
            new Series(
                "90%", Shape.LINE, Ink.SOLID, percent.apply(GoalAnalysis.ProfilePoint::chance90))));
  }

  static Chart expectedYield(List<GoalAnalysis.ProfilePoint> profile, Interval goal) {
    List<Point> points =
        profile.stream().map(p -> Point.at(p.spawners(), Math.max(0, p.yield()))).toList();
    return Chart.of(
        "Expected yield",
        "Spawners",
        "Fish",
        List.of(
            band(goal, points.stream().mapToDouble(Point::y).max().orElseThrow()),
            new Series("Mean yield", Shape.LINE, Ink.SOLID, points)));
  }

  static Chart residuals(RickerFit fit) {
    return Chart.of(
        "Residuals by brood",
        "Brood year",
        "Observed less fitted ln(R/S)",
        List.of(byYear("", Shape.BARS, Ink.SOLID, fit.residuals())));
  }

  static Chart residualsBySpawners(RickerFit fit) {
    List<Double> residuals = List.copyOf(fit.residuals().values());
    List<Point> points =
        IntStream.range(0, residuals.size())
            .mapToObj(
                i ->
                    Point.at(fit.broods().get(i).spawners(), residuals.get(i))
                        .labelled("Brood " + fit.broods().get(i).broodYear(), null))
            .toList();
    return Chart.of(
        "Residuals against spawners",
        "Spawners",
        "Observed less fitted ln(R/S)",
        List.of(new Series("", Shape.DOTS, Ink.SOLID, points)));
  }

  static Chart lags(
      String title, List<Autocorrelation> lags, ToDoubleFunction<Autocorrelation> value) {
    double bound = lags.get(0).bound();
    List<Point> bars =
        lags.stream()
            .map(
                lag ->
                    Point.at(lag.lag(), value.applyAsDouble(lag))
                        .labelled(Words.number(value.applyAsDouble(lag), 2), null))
            .toList();
    return Chart.of(
        title,
        "Years apart",
        "Correlation",
        List.of(
            new Series(
                "Chance alone, 19 times in 20",
                Shape.RANGE,
                Ink.DASHED,
                List.of(Point.at(Double.NaN, Double.NaN).between(-bound, bound))),
            new Series("", Shape.BARS, Ink.SOLID, bars)));
  }

  static Series byYear(String name, Shape shape, Ink ink, Map<Integer, Double> values) {
    return new Series(
        name,
        shape,
        ink,
        values.entrySet().stream()
            .map(
                year ->
                    Point.at(year.getKey(), year.getValue())
                        .labelled(year.getKey() + ": " + Labels.figure(year.getValue()), null))
            .toList());
  }

  private static Series band(Interval goal, double height) {
    return new Series(
        "Goal " + Words.range(goal.lower(), goal.upper()),
        Shape.BAND,
        Ink.GOAL,
        List.of(
            Point.at(goal.lower(), 0).between(0, height),
            Point.at(goal.upper(), 0).between(0, height)));
  }
}
