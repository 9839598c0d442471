package org.towerlog.estimates.tower;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a day is sampled: H equal shifts, watched in periods of a fixed length. An hour's place is
 * its number within the day, from 0.
 *
 * @param shifts H, the shifts in a day
 * @param dayStart the hour of the clock at place 0
 * @param uncounted the places that are not counting hours. An expansion leaves them out.
 * @param uncountedShare the share of a day's fish that pass in those; 0 when it is not given
 */
public record Design(
    int shifts, int periodMinutes, int dayStart, Set<Integer> uncounted, double uncountedShare) {
  /** Three shifts of eight hours, and periods of 20 minutes. */
  public static final Design STANDARD = new Design(3, 20);

  /** The usable periods that make a shift complete. */
  public static final int PERIODS_NEEDED = 4;

  private static final int FEWEST_HOURS = 2;

  public Design {
    if (shifts < 1 || 24 % shifts != 0) {
      throw new IllegalArgumentException("A day cannot be cut into " + shifts + " equal shifts");
    }
    if (periodMinutes < 1 || periodMinutes > 60) {
      throw new IllegalArgumentException("A period cannot last " + periodMinutes + " minutes");
    }
    uncounted = Set.copyOf(uncounted);
    if (IntStream.range(0, 24).boxed().filter(uncounted::contains).count() > 24 - FEWEST_HOURS) {
      throw new IllegalArgumentException("A day needs " + FEWEST_HOURS + " counting hours");
    }
    if (dayStart < 0 || dayStart > 23 || !(uncountedShare >= 0 && uncountedShare < 1)) {
      throw new IllegalArgumentException(
          "No day starts at " + dayStart + " with an uncounted share of " + uncountedShare);
    }
    uncountedShare = uncounted.isEmpty() ? 0 : uncountedShare;
  }

  /** Counted around the clock, from midnight. */
  public Design(int shifts, int periodMinutes) {
    this(shifts, periodMinutes, 0, Set.of(), 0);
  }

  public boolean counts(int place) {
    return !uncounted.contains(place);
  }

  /** When a day starts. It is named for the date on which it ends. */
  public LocalDateTime startOf(LocalDate day) {
    return day.atStartOfDay().minusHours((24 - dayStart) % 24);
  }

  public LocalDate dayOf(LocalDateTime time) {
    return time.plusHours((24 - dayStart) % 24).toLocalDate();
  }

  /** The hour of the clock at a place. */
  public int hourAt(int place) {
    return (dayStart + place) % 24;
  }

  /**
   * The counting hours of each shift that has any, as places. A lone hour, which has no variance,
   * joins the shift beside it.
   */
  public List<List<Integer>> shiftHours() {
    List<List<Integer>> all = new ArrayList<>();
    for (int first = 0; first < 24; first += hoursPerShift()) {
      List<Integer> hours = new ArrayList<>();
      for (int place = first; place < first + hoursPerShift(); place++) {
        if (counts(place)) {
          hours.add(place);
        }
      }
      List<Integer> last = all.isEmpty() ? List.of() : all.get(all.size() - 1);
      if (!uncounted.isEmpty() && !last.isEmpty() && Math.min(last.size(), hours.size()) == 1) {
        last.addAll(hours);
      } else if (!hours.isEmpty()) {
        all.add(hours);
      }
    }
    return all;
  }

  /** The usable periods that make a shift complete: half, from two to four, if it is cut short. */
  public int periodsNeeded(int countingHours) {
    return countingHours >= hoursPerShift()
        ? PERIODS_NEEDED
        : Math.min(PERIODS_NEEDED, Math.max(FEWEST_HOURS, (countingHours + 1) / 2));
  }

  /** This design with every hour as a counting hour. */
  public Design aroundTheClock() {
    return new Design(shifts, periodMinutes, dayStart, Set.of(), 0);
  }

  /**
   * This design without the hours that are counted on under a tenth of these days.
   *
   * @param share the share of a day's fish in all the hours then left out, or 0
   */
  public Design withoutHoursNeverCounted(Collection<double[]> days, double share) {
    Set<Integer> never =
        IntStream.range(0, 24)
            .filter(
                h ->
                    !counts(h)
                        || 10 * days.stream().filter(day -> !Double.isNaN(day[h])).count()
                            < days.size())
            .boxed()
            .collect(Collectors.toSet());
    return never.size() > 24 - FEWEST_HOURS
        ? this
        : new Design(shifts, periodMinutes, dayStart, never, share);
  }

  /**
   * The SE of a day that comes from its uncounted share, relative to the day. A share that is given
   * and not measured is taken to have an SE of half itself.
   */
  public double uncountedCv() {
    return uncountedShare / 2 / (1 - uncountedShare);
  }

  public int hoursPerShift() {
    return 24 / shifts;
  }

  /** M, the periods that would fit in a shift that is counted throughout. */
  public double periodsPerShift() {
    return hoursPerShift() * periodsPerHour();
  }

  public double periodsPerHour() {
    return 60.0 / periodMinutes;
  }

  /** Scales fish seen in part of a period to all of it; NaN when less than half was watched. */
  public double scaled(double fish, double minutesWatched) {
    return 2 * minutesWatched < periodMinutes ? Double.NaN : fish * periodMinutes / minutesWatched;
  }
}
