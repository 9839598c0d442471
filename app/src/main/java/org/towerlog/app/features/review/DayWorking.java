package org.towerlog.app.features.review;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.SoFar;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.features.season.SeasonFigures;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.tower.Design;
import org.towerlog.estimates.tower.Expansion;
import org.towerlog.estimates.tower.Rules;
import org.towerlog.estimates.tower.Shift;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.review.Working;

/** A day's arithmetic in words, from the same values that gave the estimate. */
final class DayWorking {
  private record Line(String label, Function<Integer, String> cell) {}

  private DayWorking() {}

  static Working of(Escapement season, TowerLog log, LocalDate date, LocalDate today) {
    String species = season.key().species();
    double[] hours = log.hours(date, species);
    Expansion day = Expansion.of(hours, log.design(), Rules.PUBLISHED);
    boolean counted = Arrays.stream(hours).anyMatch(y -> !Double.isNaN(y));
    if (date.equals(today)) {
      return new Working(
          species,
          soFar(season.today(), log.design()),
          counted ? shifts(day, hours, log.design()) : null,
          List.of());
    }
    return new Working(
        species,
        source(season, date),
        counted ? shifts(day, hours, log.design()) : null,
        steps(day, season.season().sources().tower().meanCv()));
  }

  private static String soFar(@Nullable SoFar today, Design design) {
    String rule = " The day gets its estimate, and joins the season, after midnight.";
    return today == null
        ? "There is no usable count yet." + rule
        : "So far: %s net fish in %s × %s periods an hour = %s.%s"
            .formatted(
                n(today.fish() / design.periodsPerHour()),
                Words.count(today.hours(), "usable count"),
                n(design.periodsPerHour()),
                n(today.fish()),
                rule);
  }

  private static String source(Escapement season, LocalDate date) {
    Day day = season.season().on(date);
    Estimate estimate = day.estimate();
    if (estimate == null) {
      return "The season has no estimate for this day.";
    }
    if (season.season().imported(day)) {
      return "The season uses a daily total that was imported or typed: "
          + n(estimate.value())
          + " fish.";
    }
    String figure =
        Words.number(estimate.value(), 1) + " fish, SE " + Words.number(estimate.se(), 1);
    return switch (day.method()) {
      case TOWER, TOWER_ONE_SHIFT -> "The season uses the tower's estimate: " + figure + ".";
      case WEIR, VIDEO, IMPORTED -> "The season uses the day's counts: " + figure + ".";
      case SONAR -> "The season uses the sonar's estimate: " + figure + ".";
      case INTERPOLATED ->
          "This day lies in a short gap, so it takes the mean of "
              + neighbours(season, date)
              + ": "
              + figure
              + ". "
              + SeasonFigures.interpolationError(season);
      case MODEL, NONE -> "This day was not counted, so a model gives it: " + figure + ".";
    };
  }

  private static String neighbours(Escapement season, LocalDate date) {
    return season.season().interpolatedFrom(date).stream()
        .map(
            day ->
                Words.day(day.date())
                    + " ("
                    + n(Objects.requireNonNull(day.estimate()).value())
                    + ")")
        .collect(Collectors.joining(", "));
  }

  private static DataTable shifts(Expansion day, double[] hours, Design design) {
    int each = design.hoursPerShift();
    String possible = n(design.periodsPerShift());
    List<Line> lines =
        List.of(
            new Line(
                "Usable counts, y",
                i ->
                    Arrays.stream(hours, i * each, (i + 1) * each)
                        .filter(y -> !Double.isNaN(y))
                        .mapToObj(DayWorking::n)
                        .collect(Collectors.joining(" "))),
            new Line(
                "How many, m",
                i ->
                    day.shifts().get(i).usable()
                        + (day.shifts().get(i).complete() ? "" : " (too few)")),
            line("Sum of y", day, Shift::sum),
            line("Y = sum × " + possible + " ÷ m", day, Shift::total),
            line("D = sum of (y − y before)²", day, Shift::squaredDifferences),
            line("s² = D ÷ 2(m − 1)", day, Shift::periodVariance),
            line("v = (1 − m/" + possible + ") " + possible + "² s² ÷ m", day, Shift::variance));
    DataTable.Builder<Line> table =
        DataTable.of("The tower, shift by shift", lines).text("Step", Line::label);
    for (int i = 0; i < day.shifts().size(); i++) {
      int shift = i;
      table.text("Shift " + (i + 1), line -> line.cell().apply(shift));
    }
    return table.build();
  }

  private static Line line(String label, Expansion day, ToDoubleFunction<Shift> figure) {
    return new Line(
        label,
        i -> day.shifts().get(i).complete() ? n(figure.applyAsDouble(day.shifts().get(i))) : "–");
  }

  private static List<String> steps(Expansion day, @Nullable Double meanCv) {
    Estimate estimate = day.estimate();
    if (estimate == null) {
      return List.of(
          "No shift has "
              + Design.PERIODS_NEEDED
              + " usable counts, so the tower gives no estimate.");
    }
    int all = day.shifts().size();
    int h = day.completeShifts();
    String total =
        "Fish = %s shifts × the mean Y = %s × (%s) ÷ %s = %s"
            .formatted(all, all, sum(day, Shift::total), h, n(estimate.value()));
    if (!day.standsAlone()) {
      return List.of(
          total,
          meanCv == null
              ? "One shift gives no variance, and the season has no mean CV yet, so the SE is unknown."
              : "One shift gives no variance, so SE = the season's mean CV × fish = %s × %s = %s"
                  .formatted(
                      Words.number(meanCv, 4),
                      n(Math.abs(estimate.value())),
                      n(Math.abs(meanCv * estimate.value()))));
    }
    return List.of(
        total,
        h == all
            ? "Variance between shifts = 0, as every shift was counted"
            : "Variance between shifts = (1 − %s/%s) × %s² × %s ÷ %s = %s, where %s is the variance of the Y"
                .formatted(
                    h,
                    all,
                    all,
                    n(day.shiftVariance()),
                    h,
                    n(day.betweenShifts()),
                    n(day.shiftVariance())),
        "Variance within shifts = %s/%s × (%s) = %s"
            .formatted(all, h, sum(day, Shift::variance), n(day.withinShifts())),
        "SE = √(%s + %s) = %s"
            .formatted(n(day.betweenShifts()), n(day.withinShifts()), Words.plain(estimate.se())));
  }

  private static String sum(Expansion day, ToDoubleFunction<Shift> figure) {
    return day.shifts().stream()
        .filter(Shift::complete)
        .map(shift -> n(figure.applyAsDouble(shift)))
        .collect(Collectors.joining(" + "));
  }

  private static String n(double value) {
    return Words.plain(value);
  }
}
