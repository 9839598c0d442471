package org.towerlog.estimates.stock;

/** A curve of recruits R against spawners S. Alpha is the recruits per spawner of a tiny stock. */
public sealed interface Recruitment {
  double alpha();

  double beta();

  double recruits(double spawners);

  /** The escapement of maximum sustained yield, where dR/dS = 1; zero when alpha is 1 or less. */
  double sMsy();

  /** The escapement that just replaces itself, where R = S. */
  double replacement();

  default Equilibrium at(double spawners) {
    double recruits = recruits(spawners);
    return new Equilibrium(spawners, recruits, recruits - spawners);
  }

  /** R = alpha S exp(-beta S). */
  record Ricker(double alpha, double beta) implements Recruitment {
    @Override
    public double recruits(double spawners) {
      return alpha * spawners * StrictMath.exp(-beta * spawners);
    }

    /**
     * The exact root of alpha (1 - beta S) exp(-beta S) = 1. With v = ln(1 - beta S) this is v +
     * exp(v) = 1 - ln(alpha), which is convex, so Newton's method from v = 0 cannot overshoot.
     */
    @Override
    public double sMsy() {
      if (alpha <= 1) {
        return 0;
      }
      double target = 1 - StrictMath.log(alpha);
      double v = 0;
      double step;
      do {
        double grown = StrictMath.exp(v);
        step = (v + grown - target) / (1 + grown);
        v -= step;
      } while (step > 1e-12);
      return -StrictMath.expm1(v) / beta;
    }

    /** Hilborn's approximation to S_MSY: (a / beta)(0.5 - 0.07 a), with a = ln(alpha). */
    public double hilbornSMsy() {
      double a = StrictMath.log(alpha);
      return a / beta * (0.5 - 0.07 * a);
    }

    @Override
    public double replacement() {
      return StrictMath.log(alpha) / beta;
    }

    /** The escapement with the most recruits, S = 1 / beta. */
    public Equilibrium peak() {
      return at(1 / beta);
    }
  }

  /** R = alpha S / (1 + beta S). It levels off and has no peak. */
  record BevertonHolt(double alpha, double beta) implements Recruitment {
    @Override
    public double recruits(double spawners) {
      return alpha * spawners / (1 + beta * spawners);
    }

    @Override
    public double sMsy() {
      return Math.max(0, (Math.sqrt(alpha) - 1) / beta);
    }

    @Override
    public double replacement() {
      return (alpha - 1) / beta;
    }
  }
}
