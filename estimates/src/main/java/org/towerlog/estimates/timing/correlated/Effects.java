package org.towerlog.estimates.timing.correlated;

/**
 * How one year's run differs from the usual curve, at each river: the log of its size, the days by
 * which it is late, and the log of its length.
 *
 * @param values indexed by the first three {@link Term.Loading}s, then by river
 */
record Effects(double[][] values) {
  static final int KINDS = 3;
  static final int RIVERS = 2;

  /** The longest step for each kind; the straight-line approximation is not trusted further. */
  private static final double[] LONGEST_STEP = {1, 3, 0.15};

  /** Steps stop short, or they can swing to and fro about the answer. */
  static final double DAMPING = 0.6;

  /** A year of usual timing and length. */
  static Effects ofSize(double[] sizeByRiver) {
    return new Effects(
        new double[][] {sizeByRiver.clone(), new double[RIVERS], new double[RIVERS]});
  }

  double size(int river) {
    return values[0][river];
  }

  double lateness(int river) {
    return values[1][river];
  }

  double length(int river) {
    return values[2][river];
  }

  /** One cautious step. */
  Effects toward(Effects target) {
    double share = DAMPING / Math.max(1, DAMPING * distance(target));
    double[][] moved = new double[KINDS][RIVERS];
    for (int kind = 0; kind < KINDS; kind++) {
      for (int r = 0; r < RIVERS; r++) {
        moved[kind][r] = values[kind][r] + share * (target.values[kind][r] - values[kind][r]);
      }
    }
    return new Effects(moved);
  }

  /** The largest difference, in longest steps. */
  double distance(Effects other) {
    double distance = 0;
    for (int kind = 0; kind < KINDS; kind++) {
      for (int r = 0; r < RIVERS; r++) {
        double step = Math.abs(other.values[kind][r] - values[kind][r]) / LONGEST_STEP[kind];
        distance = Math.max(distance, step);
      }
    }
    return distance;
  }
}
