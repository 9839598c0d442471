package org.towerlog.estimates.sonar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * The species mix from daily raw tower counts, by hierarchical logistic regression (Matter and
 * Tyers 2020, eq. 37 and 38). Each year has an intercept and a slope at this river and at its
 * sister. The four are multivariate normal across years, so a year with few counts leans on other
 * years and on the sister's counts.
 *
 * <p>The mean and covariance across years are fitted by EM. So that one or two years are enough,
 * the mean has the default mix as its prior, and the covariance starts from four imagined years
 * with SDs of 1 (intercept) and 0.05 (slope) and no correlation.
 */
public final class MixHistory {
  private static final int IMAGINED_YEARS = 4;
  private static final RealMatrix IMAGINED_SPREAD = diagonal(1, 0.05);
  private static final int MOST_ROUNDS = 200;
  private static final int NEAR_DAYS = 45;
  private static final double SETTLED = 1e-5;

  private MixHistory() {}

  /**
   * The mix to expect in a year, stated about day 205 if the run is near it. To exclude a year,
   * leave its days out.
   *
   * @param sister the sister river's days, which may be none
   * @return null when this river has no fish in any year
   */
  public static @Nullable SpeciesMix priorFor(int year, List<MixDay> river, List<MixDay> sister) {
    double fish = river.stream().mapToDouble(MixDay::both).sum();
    if (fish == 0) {
      return null;
    }
    int centre = (int) Math.round(river.stream().mapToDouble(d -> d.both() * d.day()).sum() / fish);
    List<List<List<MixDay>>> years =
        Stream.concat(river.stream(), sister.stream())
            .filter(day -> day.both() > 0)
            .map(day -> day.year())
            .distinct()
            .sorted()
            .map(y -> List.of(in(y, river), in(y, sister)))
            .toList();
    MixYear anyYear = acrossYears(years, centre);
    MixYear fit = anyYear.given(List.of(in(year, river), in(year, sister)), centre, anyYear.mean());
    double interceptSe = Math.sqrt(fit.covariance().getEntry(0, 0));
    double slopeSe = Math.sqrt(fit.covariance().getEntry(1, 1));
    return new SpeciesMix(
            centre,
            fit.mean().getEntry(0),
            fit.mean().getEntry(1),
            interceptSe,
            slopeSe,
            fit.covariance().getEntry(0, 1) / (interceptSe * slopeSe))
        .about(
            Math.abs(centre - SpeciesMix.USUAL_CENTRE_DAY) < NEAR_DAYS
                ? SpeciesMix.USUAL_CENTRE_DAY
                : centre);
  }

  /** The distribution of a new year's figures, allowing for the error in their mean. */
  private static MixYear acrossYears(List<List<List<MixDay>>> years, int centre) {
    SpeciesMix vague = SpeciesMix.byDefault(centre);
    RealMatrix meanPrecision = MixYear.inverse(diagonal(vague.interceptSe(), vague.slopeSe()));
    MixYear common = new MixYear(new ArrayRealVector(4), IMAGINED_SPREAD);
    RealMatrix meanError = IMAGINED_SPREAD;
    List<MixYear> fits = new ArrayList<>(Collections.nCopies(years.size(), common));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      RealVector sum = new ArrayRealVector(4);
      for (int y = 0; y < years.size(); y++) {
        fits.set(y, common.given(years.get(y), centre, fits.get(y).mean()));
        sum = sum.add(fits.get(y).mean());
      }
      RealMatrix precision = MixYear.inverse(common.covariance());
      meanError = MixYear.inverse(precision.scalarMultiply(years.size()).add(meanPrecision));
      RealVector mean = meanError.operate(precision.operate(sum));
      RealMatrix squares = IMAGINED_SPREAD.scalarMultiply(IMAGINED_YEARS);
      for (MixYear fit : fits) {
        RealVector off = fit.mean().subtract(mean);
        squares = squares.add(off.outerProduct(off)).add(fit.covariance()).add(meanError);
      }
      MixYear last = common;
      common = new MixYear(mean, squares.scalarMultiply(1.0 / (years.size() + IMAGINED_YEARS)));
      if (mean.getDistance(last.mean()) + common.covariance().subtract(last.covariance()).getNorm()
          < SETTLED) {
        break;
      }
    }
    return new MixYear(common.mean(), common.covariance().add(meanError));
  }

  private static List<MixDay> in(int year, List<MixDay> days) {
    return days.stream().filter(day -> day.year() == year && day.both() > 0).toList();
  }

  private static RealMatrix diagonal(double interceptSd, double slopeSd) {
    double a = interceptSd * interceptSd;
    double b = slopeSd * slopeSd;
    return MatrixUtils.createRealDiagonalMatrix(new double[] {a, b, a, b});
  }
}
