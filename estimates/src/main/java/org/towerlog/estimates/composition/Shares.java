package org.towerlog.estimates.composition;

import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;

/** The arithmetic of sample shares and their variances. */
final class Shares {
  private Shares() {}

  /** {@code p = y / n}, with variance {@code p (1 - p) / (n - 1)}: eq. 16, 17, 24 and 25. */
  static Estimate of(int y, int n) {
    double p = (double) y / n;
    return new Estimate(p, n > 1 ? p * (1 - p) / (n - 1) : null);
  }

  /** {@code 1 - p}, with the variance of p: eq. 20 and 21. */
  static Estimate rest(Estimate share) {
    return new Estimate(1 - share.value(), share.variance());
  }

  /**
   * The product of independent estimates, with Goodman's (1960) unbiased variance {@code x^2 V(y) +
   * y^2 V(x) - V(x) V(y)}: eq. 19, 23 and 29.
   */
  static Estimate product(Estimate x, Estimate y) {
    Double vx = x.variance();
    Double vy = y.variance();
    double value = x.value() * y.value();
    if (vx == null || vy == null) {
      return new Estimate(value, null);
    }
    return new Estimate(value, sum(square(x.value()) * vy + square(y.value()) * vx, vx * vy));
  }

  /**
   * {@code w a + (1 - w) b}. Goodman's formula for each term, with the covariance {@code -a b V(w)}
   * between them, gives {@code (a - b)^2 V(w) + w^2 V(a) + (1 - w)^2 V(b) - V(w) (V(a) + V(b))}.
   */
  static Estimate mix(Estimate weight, Estimate a, Estimate b) {
    double w = weight.value();
    double value = w * a.value() + (1 - w) * b.value();
    Double vw = weight.variance();
    Double va = a.variance();
    Double vb = b.variance();
    if (vw == null || va == null || vb == null) {
      return new Estimate(value, null);
    }
    double terms = square(a.value() - b.value()) * vw + square(w) * va + square(1 - w) * vb;
    return new Estimate(value, sum(terms, vw * (va + vb)));
  }

  /** An unbiased variance can be negative when the errors exceed the values. It is then unknown. */
  private static @Nullable Double sum(double terms, double crossTerm) {
    return terms < crossTerm ? null : terms - crossTerm;
  }

  private static double square(double x) {
    return x * x;
  }
}
