package org.towerlog.estimates.tower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;

/**
 * One day's two-stage expansion, with its working. With h complete shifts of H:
 *
 * <pre>
 * N = H mean(Y_i)
 * V = (1 - h/H) H^2 s1 / h + (H/h) sum((1 - m_i/M) M^2 s2_i / m_i)
 * </pre>
 *
 * @param shifts all of the day's shifts in order, complete or not
 */
public record Expansion(List<Shift> shifts) {
  public Expansion {
    shifts = List.copyOf(shifts);
  }

  /**
   * Expands a day.
   *
   * @param periods net fish in each of the day's evenly spaced slots (24 for a tower, 72 for
   *     sonar), with NaN where there is no usable count
   */
  public static Expansion of(double[] periods, Design design, Rules rules) {
    if (periods.length % design.shifts() != 0) {
      throw new IllegalArgumentException(periods.length + " slots do not divide among the shifts");
    }
    int each = periods.length / design.shifts();
    List<Shift> shifts = new ArrayList<>();
    for (int start = 0; start < periods.length; start += each) {
      double[] slots = Arrays.copyOfRange(periods, start, start + each);
      shifts.add(Shift.of(slots, design.periodsPerShift(), rules));
    }
    return new Expansion(shifts);
  }

  /** h, the shifts that take part. */
  public int completeShifts() {
    int complete = 0;
    for (Shift shift : shifts) {
      complete += shift.complete() ? 1 : 0;
    }
    return complete;
  }

  /** Whether the day has a variance of its own: two complete shifts, or the only one there is. */
  public boolean standsAlone() {
    return completeShifts() >= Math.min(2, shifts.size());
  }

  /** N with V. The variance is unknown on a one-shift day; with no complete shift this is null. */
  public @Nullable Estimate estimate() {
    if (completeShifts() == 0) {
      return null;
    }
    Double variance = standsAlone() ? betweenShifts() + withinShifts() : null;
    return new Estimate(shifts.size() * meanShiftTotal(), variance);
  }

  public double meanShiftTotal() {
    return sumOverComplete(Shift::total) / completeShifts();
  }

  /** s1, the sample variance of the complete shifts' totals. */
  public double shiftVariance() {
    double mean = meanShiftTotal();
    return sumOverComplete(s -> (s.total() - mean) * (s.total() - mean)) / (completeShifts() - 1);
  }

  /** The first term of V, which is zero when every shift was counted. */
  public double betweenShifts() {
    double all = shifts.size();
    int h = completeShifts();
    return h == shifts.size() ? 0 : (1 - h / all) * all * all * shiftVariance() / h;
  }

  /** The second term of V. */
  public double withinShifts() {
    return (double) shifts.size() / completeShifts() * sumOverComplete(Shift::variance);
  }

  private double sumOverComplete(ToDoubleFunction<Shift> figure) {
    double sum = 0;
    for (Shift shift : shifts) {
      sum += shift.complete() ? figure.applyAsDouble(shift) : 0;
    }
    return sum;
  }
}
