package org.towerlog.estimates.tower;

/**
 * The usable periods of one shift.
 *
 * @param usable m, how many there are
 * @param sum their net fish
 * @param squaredDifferences the sum of (y_j - y_(j-1))^2 over successive usable periods
 * @param possible M, the periods that would fit in the shift's counting hours
 * @param watched w, the periods' worth that was really watched: m, unless counts ran longer
 * @param needed the usable periods that make it complete
 */
public record Shift(
    int usable,
    double sum,
    double squaredDifferences,
    double possible,
    double watched,
    int needed) {

  /** A whole shift, whose counts each lasted one period. */
  public Shift(int usable, double sum, double squaredDifferences, double possible) {
    this(usable, sum, squaredDifferences, possible, usable, Design.PERIODS_NEEDED);
  }

  static Shift of(HourlyCounts day, int[] slots, double possible, int needed, Rules rules) {
    int usable = 0;
    double sum = 0;
    double squares = 0;
    double watched = 0;
    double previous = Double.NaN;
    for (int slot : slots) {
      double y = day.fish()[slot];
      if (!Double.isNaN(y)) {
        usable++;
        sum += y;
        watched += day.periods()[slot];
        squares += Double.isNaN(previous) ? 0 : (y - previous) * (y - previous);
        previous = y;
      } else if (rules == Rules.AGENCY) {
        previous = Double.NaN;
      }
    }
    return new Shift(usable, sum, squares, possible, Math.min(watched, possible), needed);
  }

  /** Whether the shift has enough periods to take part. The figures below need that it has. */
  public boolean complete() {
    return usable >= needed;
  }

  /** Y = (M / m) sum(y). */
  public double total() {
    return possible / usable * sum;
  }

  /** s2 = sum((y_j - y_(j-1))^2) / (2 (m - 1)), the successive-difference variance. */
  public double periodVariance() {
    return squaredDifferences / (2 * (usable - 1));
  }

  /** (1 - w/M) M^2 s2 / m, the variance of the shift's total. */
  public double variance() {
    return (1 - watched / possible) * possible * possible * periodVariance() / usable;
  }
}
