package org.towerlog.estimates.timing.remainder;

/**
 * What the standard outlook has learnt across rivers.
 *
 * @param latestWeight the part of the expected size that follows the last two or three years; the
 *     rest follows the last ten or so
 * @param usualChange the SD of log size from year to year, where a site has no years to show it
 * @param twoLinesChange how many times that is for pink salmon
 * @param sizeSpread scales the size's SD
 * @param timingSpread scales the SDs of the two timing ratios
 * @param twoLinesWidth scales both again for pink salmon
 * @param rainWidth and for coho
 * @param passedShift added to the expected log of fish counted over fish to come
 * @param recentShift added to the expected log of recent fish over fish to come
 * @param firstSeason the regression that serves when there is no earlier year
 */
public record Coefficients(
    double latestWeight,
    double usualChange,
    double twoLinesChange,
    double sizeSpread,
    double timingSpread,
    double twoLinesWidth,
    double rainWidth,
    double passedShift,
    double recentShift,
    FirstSeason firstSeason) {

  /**
   * Fitted by {@code benchmarks/run Forward} to 41 runs on 25 Alaskan rivers, from the Alaska
   * Department of Fish and Game's Fish Counts, 1995 to 2024.
   */
  public static final Coefficients FITTED =
      new Coefficients(
          0.625,
          0.273,
          2.530,
          1.021,
          0.709,
          1.513,
          2.150,
          0.136,
          0.286,
          new FirstSeason(3.370, 1.064, -0.456, 1.144));

  double width(Habit habit) {
    return switch (habit) {
      case TWO_LINES -> twoLinesWidth;
      case WAITS_FOR_RAIN -> rainWidth;
      case USUAL -> 1;
    };
  }

  /**
   * With no earlier year, log(fish to come / fish counted) is {@code intercept + recent * log(the
   * last few days' share of the count) + length * log(days that the run has lasted)}.
   *
   * @param spread the scale of its errors
   */
  public record FirstSeason(double intercept, double recent, double length, double spread) {}
}
