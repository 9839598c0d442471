package org.towerlog.estimates.stock.catchage;

/**
 * One catch or index count, on the square-root scale on which it is fitted.
 *
 * @param g the fitted fishery; t and k are as in {@link Frame}
 * @param weight the weight of its source
 * @param quality its own weight within the source
 */
record Observation(Source source, int g, int t, int k, double root, double weight, double quality) {
  Observation withRoot(double other) {
    return new Observation(source, g, t, k, other, weight, quality);
  }
}
