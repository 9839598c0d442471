package org.towerlog.estimates.composition;

/** How many fish to sample so that all age shares are close enough at once, 95% of the time. */
public final class SampleTarget {
  /** {@code n d^2} for the worst case of a multinomial, at 95% (Thompson 1987). */
  private static final double WORST_CASE = 1.27359;

  /** Within 6 points, with 15% of scales unreadable. */
  public static final int USUAL = of(0.06, 0.15);

  private SampleTarget() {}

  /**
   * @param within the largest error of any share, such as 0.06
   * @param unreadable the share of scales that cannot be aged
   */
  static int of(double within, double unreadable) {
    return (int) Math.ceil(Math.ceil(WORST_CASE / (within * within)) / (1 - unreadable));
  }
}
