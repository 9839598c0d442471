package org.towerlog.estimates.stock.brood;

import org.towerlog.estimates.CannotEstimate;

/**
 * How a brood's missing ages are filled in.
 *
 * @param limit the largest share of an average brood that may be missing; 0 fills in nothing
 */
public record Extrapolation(Basis basis, double limit) {
  public static final Extrapolation STANDARD = new Extrapolation(Basis.BROOD_SHARE, 0.25);

  public enum Basis {
    /** Total = observed / (1 - the missing ages' mean share of a brood), as in Evenson (2002). */
    BROOD_SHARE,
    /** A missing age is that age's mean run over all years, as in Clark and Sandone (2001). */
    MEAN_RUN
  }

  public Extrapolation {
    if (!(limit >= 0 && limit < 1)) {
      throw new CannotEstimate(
          "The share of a brood that may be extrapolated must be at least 0 and under 1, not "
              + limit
              + ".");
    }
  }
}
