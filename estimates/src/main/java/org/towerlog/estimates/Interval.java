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

  /** This interval without its part below a floor. */
  public Interval notBelow(double floor) {
    return new Interval(Math.max(lower, floor), Math.max(upper, floor));
  }

  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }
}
