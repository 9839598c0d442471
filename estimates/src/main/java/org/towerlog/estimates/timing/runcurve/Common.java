package org.towerlog.estimates.timing.runcurve;

import java.util.ArrayList;
import java.util.List;

/**
 * One draw of what all years have in common.
 *
 * @param populations that of mu, then that of b at each river
 * @param sisterLag the days by which the sister river's mu follows the own river's
 */
public record Common(List<Population> populations, double sisterLag) {
  public Common {
    populations = List.copyOf(populations);
  }

  Common with(int index, Population changed) {
    List<Population> all = new ArrayList<>(populations);
    all.set(index, changed);
    return new Common(all, sisterLag);
  }

  /** The log prior of a year's mu and widths, but for {@link #logConstant}. */
  double kernel(double[] form) {
    double sum = 0;
    for (int i = 0; i < form.length; i++) {
      sum += populations.get(i).kernel(form[i]);
    }
    return sum;
  }

  double logConstant() {
    double sum = 0;
    for (Population population : populations) {
      sum += population.logConstant();
    }
    return sum;
  }
}
