package org.towerlog.estimates.stock.catchage;

import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.towerlog.estimates.CannotEstimate;

/**
 * Lehmann's test of whether two fits have the same mean squared error (Savereide 2001, equation
 * 14). With errors e and f on the same T observations,
 *
 * <pre>
 * r = sum((e + f)(e - f)) / sqrt(sum((e + f)^2) sum((e - f)^2))
 * t = r sqrt((T - 2) / (1 - r^2)), two-sided on T - 2 degrees of freedom
 * </pre>
 *
 * @param r positive when the second fit is the closer
 * @param criticalR the size of r that is significant at 5%
 */
public record Lehmann(
    int terms, double firstMse, double secondMse, double r, double pValue, double criticalR) {

  /** Compares the fits on one source; for catch at age, on the main or pooled fishery. */
  public static Lehmann of(CatchAgeFit first, CatchAgeFit second, Source source) {
    return of(errors(first, source), errors(second, source));
  }

  static Lehmann of(double[] e, double[] f) {
    int n = e.length;
    if (n != f.length || n < 3) {
      throw new CannotEstimate(
          "Two fits can be compared only on the same observations, and at least three of them.");
    }
    double sums = StatUtils.sumSq(MathArrays.ebeAdd(e, f));
    double differences = StatUtils.sumSq(MathArrays.ebeSubtract(e, f));
    double first = StatUtils.sumSq(e);
    double second = StatUtils.sumSq(f);
    double r = sums * differences == 0 ? 0 : (first - second) / Math.sqrt(sums * differences);
    TDistribution student = new TDistribution(null, n - 2);
    double p =
        r * r >= 1
            ? 0
            : 2 * student.cumulativeProbability(-Math.abs(r) * Math.sqrt((n - 2) / (1 - r * r)));
    double critical = student.inverseCumulativeProbability(0.975);
    return new Lehmann(
        n, first / n, second / n, r, p, critical / Math.sqrt(n - 2 + critical * critical));
  }

  public boolean significant() {
    return Math.abs(r) > criticalR;
  }

  private static double[] errors(CatchAgeFit fit, Source source) {
    List<Residual> terms =
        fit.residuals().stream().filter(term -> term.source() == source).toList();
    return terms.stream()
        .filter(term -> Objects.equals(term.fishery(), terms.get(0).fishery()))
        .mapToDouble(Residual::error)
        .toArray();
  }
}
