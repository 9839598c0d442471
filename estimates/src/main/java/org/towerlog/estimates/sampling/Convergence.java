package org.towerlog.estimates.sampling;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Whether a fit's draws can be trusted.
 *
 * @param divergent how many of the draws came from a trajectory that the sampler could not follow
 */
public record Convergence(List<Mixing> parameters, int draws, int divergent) {
  public static final double R_HAT_LIMIT = 1.05;
  public static final int EFFECTIVE_SIZE_NEEDED = 100;
  private static final double DIVERGENT_SHARE_LIMIT = 0.02;

  public Convergence {
    parameters = List.copyOf(parameters);
  }

  /** The parameter on which the chains agree least. */
  public Mixing worstRHat() {
    return Collections.max(parameters, Comparator.comparingDouble(Mixing::rHat));
  }

  /** The parameter with the fewest effective draws. */
  public Mixing worstEffectiveSize() {
    return Collections.min(parameters, Comparator.comparingDouble(Mixing::effectiveSize));
  }

  public boolean converged() {
    return fault() == null;
  }

  /** One sentence for the user, with the figures that decide it. */
  public String verdict() {
    String fault = fault();
    if (fault != null) {
      return "The fit has not converged: " + fault + ".";
    }
    return String.format(
        Locale.ROOT,
        "The fit has converged: its separate runs agree (R-hat %.3f), and are worth at least %.0f independent draws.",
        worstRHat().rHat(),
        worstEffectiveSize().effectiveSize());
  }

  private @Nullable String fault() {
    Mixing apart = worstRHat();
    if (!(apart.rHat() <= R_HAT_LIMIT)) {
      return String.format(
          Locale.ROOT,
          "its chains disagree on %s (R-hat %.2f, above %.2f)",
          apart.parameter(),
          apart.rHat(),
          R_HAT_LIMIT);
    }
    Mixing slow = worstEffectiveSize();
    if (slow.effectiveSize() < EFFECTIVE_SIZE_NEEDED) {
      return String.format(
          Locale.ROOT,
          "the effective sample size of %s is %.0f, under %d",
          slow.parameter(),
          slow.effectiveSize(),
          EFFECTIVE_SIZE_NEEDED);
    }
    if (divergent > DIVERGENT_SHARE_LIMIT * draws) {
      return "the sampler lost its path on " + divergent + " of " + draws + " draws";
    }
    return null;
  }
}
