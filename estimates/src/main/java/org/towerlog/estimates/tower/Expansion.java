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
 * Where counting hours make the shifts unequal, h/H is the complete shifts' share of those hours.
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
    return of(HourlyCounts.of(periods), design, rules);
  }

  /** Expands a day's counting hours, each with the effort that it really had. */
  public static Expansion of(HourlyCounts day, Design design, Rules rules) {
    int slots = day.fish().length;
    if (slots % (design.uncounted().isEmpty() ? design.shifts() : 24) != 0) {
      throw new IllegalArgumentException(slots + " slots do not divide among the shifts");
    }
    List<Shift> shifts = new ArrayList<>();
    if (design.uncounted().isEmpty()) {
      int each = slots / design.shifts();
      for (int first = 0; first < slots; first += each) {
        int[] own = new int[each];
        int start = first;
        Arrays.setAll(own, i -> start + i);
        shifts.add(Shift.of(day, own, design.periodsPerShift(), Design.PERIODS_NEEDED, rules));
      }
      return new Expansion(shifts);
    }
    for (List<Integer> hours : design.shiftHours()) {
      int[] own = slotsOf(hours, slots);
      double possible = hours.size() * design.periodsPerHour();
      shifts.add(Shift.of(day, own, possible, design.periodsNeeded(hours.size()), rules));
    }
    return new Expansion(shifts);
  }

  private static int[] slotsOf(List<Integer> hours, int slots) {
    int[] own = new int[slots];
    int count = 0;
    for (int hour : hours) {
      for (int slot = hour * slots / 24; slot < (hour + 1) * slots / 24; slot++) {
        own[count++] = slot;
      }
    }
    return Arrays.copyOf(own, count);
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
    return new Estimate(scale() * sumOverComplete(Shift::total), variance);
  }

  public double meanShiftTotal() {
    return sumOverComplete(Shift::total) / completeShifts();
  }

  /** H/h: all the counting hours, over those of the complete shifts. */
  public double scale() {
    double all = 0;
    for (Shift shift : shifts) {
      all += shift.possible();
    }
    return all / sumOverComplete(Shift::possible);
  }

  /** s1, the variance of the complete shifts' totals about what their lengths would give. */
  public double shiftVariance() {
    double rate = sumOverComplete(Shift::total) / sumOverComplete(Shift::possible);
    ToDoubleFunction<Shift> off = shift -> shift.total() - rate * shift.possible();
    return sumOverComplete(s -> off.applyAsDouble(s) * off.applyAsDouble(s))
        / (completeShifts() - 1);
  }

  /** The first term of V, which is zero when every shift was counted. */
  public double betweenShifts() {
    int h = completeShifts();
    return h == shifts.size() ? 0 : scale() * (scale() - 1) * h * shiftVariance();
  }

  /** The second term of V. */
  public double withinShifts() {
    return scale() * sumOverComplete(Shift::variance);
  }

  private double sumOverComplete(ToDoubleFunction<Shift> figure) {
    double sum = 0;
    for (Shift shift : shifts) {
      sum += shift.complete() ? figure.applyAsDouble(shift) : 0;
    }
    return sum;
  }
}
