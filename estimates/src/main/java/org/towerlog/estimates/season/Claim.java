package org.towerlog.estimates.season;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;

/**
 * What may be said of a season's total. It is the escapement only if the days cover the run: no
 * gaps, few modelled fish, enough direct days, and few fish at either end.
 *
 * @param fish the figure to give: the estimate, or the counted minimum when too much of the
 *     estimate was filled in. Null when no day has an estimate.
 * @param shortfalls why it is not the escapement, gravest first; empty when it is
 * @param startShare the part of the total in its first three days; null unless the total is above
 *     zero, and so too the next two
 * @param modelledShare includes imported days that somebody else filled in over a long gap
 */
public record Claim(
    @Nullable Double fish,
    List<Shortfall> shortfalls,
    int days,
    int directDays,
    @Nullable Double startShare,
    @Nullable Double endShare,
    @Nullable Double modelledShare) {

  /** How many days make an end of the season. */
  public static final int END_DAYS = 3;

  /** The largest share of a reportable total that may lie in one end. */
  public static final double MOST_AT_AN_END = 0.03;

  public static final int FEWEST_DIRECT_DAYS = 10;

  /**
   * What is known of the ends of the run, besides the days themselves.
   *
   * @param startAccepted whether somebody has taken the first day as the run's first
   * @param earliestMiddle the first date by which half of an earlier year's run had passed, if any
   *     is known. A quiet end before it is a lull.
   */
  public record Ends(
      boolean startAccepted, boolean endAccepted, @Nullable LocalDate earliestMiddle) {
    public static final Ends OPEN = new Ends(false, false, null);
    public static final Ends ACCEPTED = new Ends(true, true, null);
  }

  public Claim {
    shortfalls = List.copyOf(shortfalls);
  }

  /** Judges a season by its days, with the total that is to be given for them. */
  public static Claim of(Season season, Total total, Ends ends) {
    int days = season.days().size();
    int direct = (int) season.days().stream().filter(day -> day.method().direct()).count();
    Estimate estimate = total.estimate();
    if (estimate == null) {
      return new Claim(null, List.of(Shortfall.NO_ESTIMATE), days, 0, null, null, null);
    }
    double sum = estimate.value();
    List<Day> known = season.days().stream().filter(day -> day.estimate() != null).toList();
    double start = sum(known.stream().limit(END_DAYS));
    double end = sum(known.stream().skip(Math.max(0, known.size() - END_DAYS)));
    double modelled = sum(known.stream().filter(day -> overALongGap(season, day)));

    List<Shortfall> found = new ArrayList<>();
    if (sum < 0) {
      found.add(Shortfall.NEGATIVE);
    }
    if (modelled > 0 && modelled > Total.MOST_MODELLED * sum) {
      found.add(Shortfall.TOO_MUCH_MODELLED);
    }
    if (!total.gaps().isEmpty()) {
      found.add(Shortfall.GAPS);
    }
    if (2 * direct < days) {
      found.add(Shortfall.SELDOM_COUNTED);
    }
    if (direct < FEWEST_DIRECT_DAYS) {
      found.add(Shortfall.FEW_DAYS);
    }
    found.addAll(atTheEnds(ends, known.get(known.size() - 1).date(), start, end, sum));
    double fish =
        found.contains(Shortfall.TOO_MUCH_MODELLED)
            ? Objects.requireNonNullElse(total.countedMinimum(), 0.0)
            : sum;
    return new Claim(
        fish, found, days, direct, share(start, sum), share(end, sum), share(modelled, sum));
  }

  private static List<Shortfall> atTheEnds(
      Ends ends, LocalDate last, double start, double end, double sum) {
    List<Shortfall> found = new ArrayList<>();
    if (!ends.startAccepted() && sum > 0 && start > MOST_AT_AN_END * sum) {
      found.add(Shortfall.BEGAN_LATE);
    }
    if (ends.endAccepted()) {
      return found;
    }
    if (sum > 0 && end > MOST_AT_AN_END * sum) {
      found.add(Shortfall.STILL_PASSING);
    } else if (sum == 0
        || (ends.earliestMiddle() != null && last.isBefore(ends.earliestMiddle()))) {
      found.add(Shortfall.RUN_TO_COME);
    }
    return found;
  }

  private static boolean overALongGap(Season season, Day day) {
    return day.method() == Method.MODEL
        || (!day.method().direct()
            && season.imported(day)
            && season.interpolatedFrom(day.date()).isEmpty());
  }

  private static double sum(Stream<Day> days) {
    return days.mapToDouble(day -> Objects.requireNonNull(day.estimate()).value()).sum();
  }

  private static @Nullable Double share(double part, double whole) {
    return whole > 0 ? part / whole : null;
  }

  /** Whether the total may be given as the season's escapement. */
  public boolean reportable() {
    return shortfalls.isEmpty();
  }

  public boolean has(Shortfall shortfall) {
    return shortfalls.contains(shortfall);
  }

  /** Whether fish may have come after the last day. */
  public boolean endOpen() {
    return has(Shortfall.STILL_PASSING) || has(Shortfall.RUN_TO_COME);
  }

  /** Whether the total leaves out a part of the run. */
  public boolean onlyAMinimum() {
    return has(Shortfall.GAPS) || shortfalls.stream().anyMatch(Shortfall::aboutTheEnds);
  }

  /** Where the figure stands against a goal. One that is not reportable is never below it. */
  public GoalStatus against(Interval goal) {
    if (fish == null) {
      return GoalStatus.UNKNOWN;
    }
    return reportable() ? GoalStatus.of(fish, goal) : GoalStatus.ofMinimum(fish, goal);
  }
}
