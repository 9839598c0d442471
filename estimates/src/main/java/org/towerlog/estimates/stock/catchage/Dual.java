package org.towerlog.estimates.stock.catchage;

import java.util.Arrays;

/**
 * A number together with its derivatives by the unknowns, so that the model is written once and its
 * Jacobian is exact. Only the derivatives that can differ from zero are kept, as a catch depends on
 * a handful of the hundred unknowns.
 */
final class Dual {
  static final Dual ZERO = constant(0);
  static final Dual ONE = constant(1);

  final double value;

  /** The unknowns that this depends on, in rising order. */
  final int[] unknowns;

  final double[] slopes;

  private Dual(double value, int[] unknowns, double[] slopes) {
    this.value = value;
    this.unknowns = unknowns;
    this.slopes = slopes;
  }

  static Dual constant(double value) {
    return new Dual(value, new int[0], new double[0]);
  }

  static Dual unknown(int index, double value) {
    return new Dual(value, new int[] {index}, new double[] {1});
  }

  static Dual sum(Dual[] terms) {
    Dual sum = ZERO;
    for (Dual term : terms) {
      sum = sum.plus(term);
    }
    return sum;
  }

  Dual plus(Dual other) {
    return combine(value + other.value, 1, other, 1);
  }

  Dual plus(double other) {
    return new Dual(value + other, unknowns, slopes);
  }

  Dual minus(Dual other) {
    return combine(value - other.value, 1, other, -1);
  }

  Dual times(Dual other) {
    return combine(value * other.value, other.value, other, value);
  }

  Dual times(double factor) {
    return chain(value * factor, factor);
  }

  Dual over(Dual other) {
    double ratio = value / other.value;
    return combine(ratio, 1 / other.value, other, -ratio / other.value);
  }

  Dual exp() {
    double exp = StrictMath.exp(value);
    return chain(exp, exp);
  }

  Dual sqrt() {
    double root = Math.sqrt(value);
    return chain(root, 0.5 / root);
  }

  /** The first-order change in this number over a step in the unknowns. */
  double change(double[] step) {
    double change = 0;
    for (int i = 0; i < unknowns.length; i++) {
      change += slopes[i] * step[unknowns[i]];
    }
    return change;
  }

  private Dual chain(double result, double slope) {
    double[] scaled = new double[slopes.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = slope * slopes[i];
    }
    return new Dual(result, unknowns, scaled);
  }

  private Dual combine(double result, double byThis, Dual other, double byOther) {
    if (other.unknowns.length == 0) {
      return chain(result, byThis);
    }
    int[] merged = new int[unknowns.length + other.unknowns.length];
    double[] sums = new double[merged.length];
    int n = 0;
    for (int i = 0, j = 0; i < unknowns.length || j < other.unknowns.length; n++) {
      int mine = i < unknowns.length ? unknowns[i] : Integer.MAX_VALUE;
      int theirs = j < other.unknowns.length ? other.unknowns[j] : Integer.MAX_VALUE;
      merged[n] = Math.min(mine, theirs);
      if (mine <= theirs) {
        sums[n] += byThis * slopes[i++];
      }
      if (theirs <= mine) {
        sums[n] += byOther * other.slopes[j++];
      }
    }
    return n == merged.length
        ? new Dual(result, merged, sums)
        : new Dual(result, Arrays.copyOf(merged, n), Arrays.copyOf(sums, n));
  }
}
