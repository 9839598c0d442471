package org.towerlog.estimates.timing.correlated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towerlog.estimates.timing.Passage;

/**
 * Fits the correlated model to history, by the marginal likelihood of each year's linearisation.
 * Each round moves the years' effects and the usual curves by a Gauss-Newton step, and the
 * variances by MacKay's fixed-point rule.
 */
final class Learning {
  private static final int LEAST_ROUNDS = 20;
  private static final int MOST_ROUNDS = 60;

  /** A fit has converged once a round moves no SD, and no day's usual fish, by this share. */
  private static final double SETTLED = 0.02;

  /** The penalty on third differences, which draws a curve toward a bell where data are thin. */
  private static final double STIFFNESS = 10;

  private static final double[] THIRD_DIFFERENCE = {-1, 3, -3, 1};
  private static final double RIDGE = 0.01;
  private static final double LONGEST_STEP = 2;

  private final int[] years;
  private final List<Points> points;
  private final Effects[] effects;
  private final double[] variances = Term.ALL.stream().mapToDouble(term -> term.guess).toArray();
  private List<UsualCurve> curves;
  private RecentSizes recent;

  private Learning(Passage history) {
    years = history.years().stream().mapToInt(Integer::intValue).toArray();
    points = Arrays.stream(years).mapToObj(year -> Points.of(history.in(year), List.of())).toList();
    curves =
        Stream.of(history.own(), history.sister())
            .filter(river -> river.size() > 0)
            .map(UsualCurve::guess)
            .toList();
    effects = new Effects[years.length];
    Arrays.fill(effects, Effects.ofSize(new double[Effects.RIVERS]));
    recent = new RecentSizes(years, new double[years.length][Effects.RIVERS], 0);
  }

  static Correlated from(Passage history) {
    return from(history, MOST_ROUNDS);
  }

  static Correlated from(Passage history, int mostRounds) {
    Learning learning = new Learning(history);
    boolean settled = false;
    for (int round = 0; round < mostRounds && (round < LEAST_ROUNDS || !settled); round++) {
      settled = learning.round() < SETTLED;
    }
    return new Correlated(learning.curves, learning.variances, learning.recent, !settled);
  }

  /** Moves everything once, and returns the largest relative change. */
  private double round() {
    double change = 0;
    List<Evidence> evidence =
        IntStream.range(0, years.length).parallel().mapToObj(this::weigh).toList();
    Arrays.setAll(effects, k -> effects[k].toward(evidence.get(k).effects()));
    recent =
        RecentSizes.fit(
            years, Arrays.stream(effects).map(year -> year.values()[0]).toArray(double[][]::new));
    for (Term term : Term.ALL) {
      int t = term.ordinal();
      double found = 0;
      double expected = 0;
      for (Evidence year : evidence) {
        found += variances[t] * variances[t] * year.found()[t];
        expected += variances[t] * year.expected()[t];
      }
      double variance = (found + term.guess) / (expected + 1);
      change = Math.max(change, Math.abs(Math.sqrt(variance / variances[t]) - 1));
      variances[t] = variance;
    }
    List<UsualCurve> before = curves;
    moveCurves(evidence);
    for (int river = 0; river < curves.size(); river++) {
      change = Math.max(change, curves.get(river).changeFrom(before.get(river)));
    }
    return change;
  }

  private Evidence weigh(int k) {
    Linearised year =
        new Linearised(points.get(k), curves, variances, recent.expectedIn(years[k]), effects[k]);
    return Evidence.of(year, points.get(k), curves);
  }

  private void moveCurves(List<Evidence> evidence) {
    int n = evidence.get(0).score().length;
    double[][] information = new double[n][n];
    double[] score = new double[n];
    for (int a = 0; a < n; a++) {
      information[a][a] = RIDGE;
      for (Evidence year : evidence) {
        score[a] += year.score()[a];
        for (int b = 0; b <= a; b++) {
          information[a][b] += year.information()[a][b];
        }
      }
    }
    int first = 0;
    for (UsualCurve curve : curves) {
      stiffen(curve.coefficients(), first, information, score);
      first += curve.coefficients().length;
    }
    double[] step = new Cholesky(information).solve(score);
    List<UsualCurve> moved = new ArrayList<>();
    int next = 0;
    for (UsualCurve curve : curves) {
      double[] coefficients = curve.coefficients().clone();
      for (int k = 0; k < coefficients.length; k++) {
        coefficients[k] +=
            Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, Effects.DAMPING * step[next++]));
      }
      moved.add(curve.with(coefficients));
    }
    curves = List.copyOf(moved);
  }

  private static void stiffen(
      double[] coefficients, int first, double[][] information, double[] score) {
    int span = THIRD_DIFFERENCE.length;
    for (int k = 0; k + span <= coefficients.length; k++) {
      for (int a = 0; a < span; a++) {
        for (int b = 0; b < span; b++) {
          double penalty = STIFFNESS * THIRD_DIFFERENCE[a] * THIRD_DIFFERENCE[b];
          information[first + k + a][first + k + b] += penalty;
          score[first + k + a] -= penalty * coefficients[k + b];
        }
      }
    }
  }
}
