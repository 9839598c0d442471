package org.towerlog.estimates.tower;

/**
 * How a day is sampled: H equal shifts from midnight, watched in periods of a fixed length.
 *
 * @param shifts H, the shifts in a day
 */
public record Design(int shifts, int periodMinutes) {
  /** Three shifts of eight hours, and periods of 20 minutes. */
  public static final Design STANDARD = new Design(3, 20);

  /** The usable periods that make a shift complete. */
  public static final int PERIODS_NEEDED = 4;

  public Design {
    if (shifts < 1 || 24 % shifts != 0) {
      throw new IllegalArgumentException("A day cannot be cut into " + shifts + " equal shifts");
    }
    if (periodMinutes < 1 || periodMinutes > 60) {
      throw new IllegalArgumentException("A period cannot last " + periodMinutes + " minutes");
    }
  }

  public int hoursPerShift() {
    return 24 / shifts;
  }

  /** M, the periods that would fit in one shift. */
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
