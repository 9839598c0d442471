package org.towerlog.estimates;

/** A closed range of values. */
public record Interval(double lower, double upper) {
  public Interval {
    if (!(lower <= upper)) {
      throw new IllegalArgumentException("An interval cannot run from " + lower + " to " + upper);
    }
  }

  public double width() {
    return upper - lower;
  }

  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }
}
