package org.towerlog.estimates.stock.catchage;

import org.towerlog.estimates.CannotEstimate;

/**
 * One year's index of escapement, such as an aerial count.
 *
 * @param weight how far this year's count is trusted
 */
public record Survey(double index, double weight) {
  public Survey {
    if (!(index >= 0 && weight > 0 && Double.isFinite(index + weight))) {
      throw new CannotEstimate("A survey needs a count of zero or more and a weight above zero.");
    }
  }

  /** A survey of unknown quality weighs as one of the middle grade. */
  public static Survey ungraded(double index) {
    return graded(index, 3);
  }

  /** Weight = 100 exp(-grade), for the mean grade of the year's surveys, from 1 (best) to 5. */
  public static Survey graded(double index, double meanGrade) {
    if (!(meanGrade >= 1 && meanGrade <= 5)) {
      throw new CannotEstimate("A survey's grade runs from 1 (best) to 5, not " + meanGrade + ".");
    }
    return new Survey(index, 100 * StrictMath.exp(-meanGrade));
  }
}
