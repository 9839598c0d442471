package org.towerlog.estimates.timing.remainder;

import java.util.function.IntToDoubleFunction;

/** The numbers of fish that may be still to come, in even steps of {@link Split#logRest}. */
record Grid(Split known, int cells) {
  private static final double STEP = 0.05;

  /** How many times the larger of the count and the expected run the grid reaches. */
  private static final double REACH = 200;

  /** More than any river has had. */
  private static final double MOST_FISH = 5e8;

  static Grid of(Split known, double expected) {
    double top =
        known.withRest(Math.min(MOST_FISH, REACH * Math.max(known.total(), expected))).logRest();
    return new Grid(known, (int) Math.ceil((top - known.logRest()) / STEP));
  }

  /** The run at the middle of a cell. */
  Split at(int cell) {
    return known.withRest(known.restAt(known.logRest() + STEP * (cell + 0.5)));
  }

  /**
   * The fish to come at each of some quantiles.
   *
   * @param density of each cell, up to a constant
   * @param shares in rising order
   */
  double[] quantiles(IntToDoubleFunction density, double[] shares) {
    double[] below = new double[cells + 1];
    for (int cell = 0; cell < cells; cell++) {
      below[cell + 1] = below[cell] + density.applyAsDouble(cell);
    }
    double start = known.logRest();
    double[] fish = new double[shares.length];
    int cell = 0;
    for (int i = 0; i < fish.length; i++) {
      double wanted = shares[i] * below[cells];
      while (cell < cells - 1 && below[cell + 1] < wanted) {
        cell++;
      }
      double part = (wanted - below[cell]) / (below[cell + 1] - below[cell]);
      fish[i] = known.restAt(start + STEP * (cell + part));
    }
    return fish;
  }
}
