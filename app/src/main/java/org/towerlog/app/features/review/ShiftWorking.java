package org.towerlog.app.features.review;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.HourCautions;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.tower.Design;
import org.towerlog.estimates.tower.Expansion;
import org.towerlog.estimates.tower.HourlyCounts;
import org.towerlog.estimates.tower.Rules;
import org.towerlog.estimates.tower.Shift;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;

/** The arithmetic of a day that is expanded shift by shift. */
final class ShiftWorking {
  private record Line(String label, IntFunction<String> cell) {}

  private final HourlyCounts counts;
  private final Design design;
  private final Expansion day;
  private final List<List<Integer>> hours;

  ShiftWorking(HourlyCounts counts, Design design) {
    this.counts = counts;
    this.design = design;
    this.day = Expansion.of(counts, design, Rules.PUBLISHED);
    this.hours = design.shiftHours();
  }

  /** For the counting hours. The variance is unknown on a one-shift day. */
  @Nullable Estimate estimate() {
    return day.estimate();
  }

  DataTable table(String gear) {
    boolean even = design.uncounted().isEmpty();
    boolean longer = day.shifts().stream().anyMatch(shift -> shift.watched() > shift.usable());
    String possible = even ? n(design.periodsPerShift()) : "M";
    List<Line> lines = new ArrayList<>();
    if (!even || design.dayStart() > 0) {
      lines.add(new Line("Hours", this::span));
    }
    if (!even) {
      lines.add(
          new Line(
              "M = counting hours × " + n(design.periodsPerHour()),
              i -> n(day.shifts().get(i).possible())));
    }
    lines.add(
        new Line(
            longer
                ? "Usable counts, scaled to " + design.periodMinutes() + " minutes, y"
                : "Usable counts, y",
            i -> usable(i, place -> n(counts.fish()[place]))));
    lines.add(
        new Line(
            "How many, m",
            i ->
                day.shifts().get(i).usable()
                    + (day.shifts().get(i).complete() ? "" : " (too few)")));
    if (longer) {
      lines.add(
          new Line(
              "Minutes watched",
              i -> usable(i, place -> n(counts.periods()[place] * design.periodMinutes()))));
      lines.add(line("w = their sum ÷ " + design.periodMinutes(), Shift::watched));
    }
    lines.add(line("Sum of y", Shift::sum));
    lines.add(line("Y = sum × " + possible + " ÷ m", Shift::total));
    lines.add(line("D = sum of (y − y before)²", Shift::squaredDifferences));
    lines.add(line("s² = D ÷ 2(m − 1)", Shift::periodVariance));
    lines.add(
        line(
            "v = (1 − %s/%s) %s² s² ÷ m".formatted(longer ? "w" : "m", possible, possible),
            Shift::variance));
    DataTable.Builder<Line> table =
        DataTable.of("The " + gear + ", shift by shift", lines).text("Step", Line::label);
    for (int i = 0; i < hours.size(); i++) {
      int shift = i;
      int number = hours.get(i).get(1) / design.hoursPerShift() + 1;
      table.text("Shift " + number, line -> line.cell().apply(shift));
    }
    return table.build();
  }

  List<String> steps() {
    Estimate estimate = day.estimate();
    if (estimate == null) {
      return List.of(
          design.uncounted().isEmpty()
              ? "No shift has "
                  + Design.PERIODS_NEEDED
                  + " usable counts, so they give no estimate."
              : "No shift has enough usable counts, so they give no estimate.");
    }
    int all = day.shifts().size();
    int h = day.completeShifts();
    boolean even = design.uncounted().isEmpty();
    String scale =
        even
            ? all + "/" + h
            : n(day.shifts().stream().mapToDouble(Shift::possible).sum())
                + "/"
                + n(
                    day.shifts().stream()
                        .filter(Shift::complete)
                        .mapToDouble(Shift::possible)
                        .sum());
    String total =
        even
            ? "Fish = %s × the mean Y = %s × (%s) ÷ %s = %s"
                .formatted(
                    Words.count(all, "shift"), all, sum(Shift::total), h, n(estimate.value()))
            : "Fish in the counting hours = all M ÷ the complete shifts' M × their Y = %s × (%s) = %s"
                .formatted(scale, sum(Shift::total), n(estimate.value()));
    if (!day.standsAlone()) {
      return List.of(total);
    }
    return List.of(
        total,
        h == all ? "Variance between shifts = 0, as every shift was counted" : between(even, scale),
        "Variance within shifts = %s × (%s) = %s"
            .formatted(scale, sum(Shift::variance), n(day.withinShifts())),
        "SE = √(%s + %s) = %s"
            .formatted(n(day.betweenShifts()), n(day.withinShifts()), Words.plain(estimate.se())));
  }

  private String between(boolean even, String scale) {
    int all = day.shifts().size();
    int h = day.completeShifts();
    String spread = n(day.shiftVariance());
    return even
        ? "Variance between shifts = (1 − %s/%s) × %s² × %s ÷ %s = %s, where %s is the variance of the Y"
            .formatted(h, all, all, spread, h, n(day.betweenShifts()), spread)
        : "Variance between shifts = %s × (%s − 1) × %s × %s = %s, where %s is the variance of the Y about what their M would give"
            .formatted(scale, scale, h, spread, n(day.betweenShifts()), spread);
  }

  private String span(int shift) {
    return HourCautions.hours(design, hours.get(shift)).replace("from ", "");
  }

  private String usable(int shift, IntFunction<String> cell) {
    return hours.get(shift).stream()
        .filter(counts::usable)
        .map(cell::apply)
        .collect(Collectors.joining(" "));
  }

  private Line line(String label, ToDoubleFunction<Shift> figure) {
    return new Line(
        label,
        i -> day.shifts().get(i).complete() ? n(figure.applyAsDouble(day.shifts().get(i))) : "–");
  }

  private String sum(ToDoubleFunction<Shift> figure) {
    return day.shifts().stream()
        .filter(Shift::complete)
        .map(shift -> n(figure.applyAsDouble(shift)))
        .collect(Collectors.joining(" + "));
  }

  private static String n(double value) {
    return Words.plain(value);
  }
}
