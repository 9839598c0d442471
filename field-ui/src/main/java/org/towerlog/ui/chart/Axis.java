package org.towerlog.ui.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.towerlog.ui.Words;

/**
 * A scale from {@code least} to {@code most}, with its ticks.
 *
 * @param stretched whether it goes by square roots, so that small values show beside large ones
 */
public record Axis(String title, double least, double most, List<Tick> ticks, boolean stretched) {
  private static final int TICKS = 5;

  private Axis(String title, double least, double most, List<Tick> ticks) {
    this(title, least, most, ticks, false);
  }

  /** A labelled place on the axis. */
  public record Tick(double value, String label) {}

  /** An axis over the range, with ticks at round numbers. */
  static Axis numbers(String title, double least, double most) {
    double step = step(most - least);
    return numbers(title, least, most, areYears(least, most) ? Math.max(1, step) : step);
  }

  private static Axis numbers(String title, double least, double most, double step) {
    int decimals = Math.max(0, (int) -Math.floor(Math.log10(step)));
    boolean years = areYears(least, most);
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(least / step); i * step <= most + step / 1e6; i++) {
      ticks.add(
          new Tick(i * step, years ? Words.plain(i * step) : label(i * step, step, decimals)));
    }
    return new Axis(title, least, most, ticks);
  }

  /** An axis that holds zero and the range, and ends on a tick. */
  public static Axis fromZero(String title, double least, double most) {
    double low = Math.min(0, least);
    double high = Math.max(most, low == 0 && most <= 0 ? 1 : 0);
    double step = step(high - low);
    return numbers(title, low < 0 ? low - step / 10 : 0, Math.ceil(high / step) * step, step);
  }

  /** An axis from zero that goes by square roots. */
  public static Axis stretched(String title, double most) {
    double top = fromZero(title, 0, most).most();
    List<Tick> ticks = new ArrayList<>(List.of(new Tick(0, "0")));
    for (double share : new double[] {0.025, 0.1, 0.25, 0.5, 1}) {
      double value =
          BigDecimal.valueOf(share * top)
              .round(new MathContext(2, RoundingMode.FLOOR))
              .doubleValue();
      ticks.add(new Tick(value, label(value, top / 20, 0)));
    }
    return new Axis(title, 0, top, ticks, true);
  }

  /** An axis of epoch days. */
  public static Axis dates(double least, double most) {
    long step = (long) Math.ceil((most - least) / TICKS);
    step = step > 4 ? (step + 6) / 7 * 7 : step;
    List<Tick> ticks = new ArrayList<>();
    for (long day = (long) Math.ceil(least); day <= most; day += step) {
      ticks.add(new Tick((double) day, Words.day(LocalDate.ofEpochDay(day))));
    }
    return new Axis("", least, most, ticks);
  }

  private static boolean areYears(double least, double most) {
    return least > 1800 && most < 2300;
  }

  private static double step(double span) {
    double unit = Math.pow(10, Math.floor(Math.log10(span / TICKS)));
    return DoubleStream.of(1, 2, 5)
        .map(m -> m * unit)
        .filter(s -> span / s <= TICKS + 1)
        .findFirst()
        .orElse(10 * unit);
  }

  private static String label(double value, double step, int decimals) {
    return step >= 10_000 && value != 0
        ? Words.fish(value / 1000) + "k"
        : Words.number(value, decimals);
  }

  /** How far along the axis the value lies, from 0 to 100. */
  public double at(double value) {
    return length(stretched ? Math.sqrt(Math.max(0, value) * most) : value - least);
  }

  /** A distance as a percentage of the axis. */
  public double length(double distance) {
    return Math.round(10_000 * distance / (most - least)) / 100.0;
  }
}
