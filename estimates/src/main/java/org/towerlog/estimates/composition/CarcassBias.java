package org.towerlog.estimates.composition;

import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.Estimate;

/**
 * Carcass surveys find too many females. This is the true share of females over their share among
 * carcasses, as mark-recapture studies on the same river have measured it.
 */
public record CarcassBias(double ratio, double variance) {
  public static final CarcassBias NONE = new CarcassBias(1, 0);

  public CarcassBias {
    if (!(ratio > 0 && variance >= 0 && Double.isFinite(ratio + variance))) {
      throw new IllegalArgumentException(
          "A correction needs a ratio above zero and a variance of zero or more");
    }
  }

  /** Eq. 18 and 19. */
  Estimate correct(Estimate femaleShare) {
    Estimate corrected = Shares.product(femaleShare, new Estimate(ratio, variance));
    if (corrected.value() > 1) {
      throw new CannotEstimate(
          "The carcass correction of " + ratio + " would make more than all of the fish female.");
    }
    return corrected;
  }
}
