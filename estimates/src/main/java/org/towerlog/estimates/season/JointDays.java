package org.towerlog.estimates.season;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.tower.Design;

/**
 * Daily estimates whose errors covary, as the sonar's and a model's do.
 *
 * @param values one for each date
 * @param covariance a row and a column for each date
 */
public record JointDays(List<LocalDate> dates, double[] values, double[][] covariance) {
  public static final JointDays NONE = new JointDays(List.of(), new double[0], new double[0][]);

  public JointDays {
    dates = List.copyOf(dates);
    if (values.length != dates.size() || covariance.length != dates.size()) {
      throw new IllegalArgumentException("Each date needs a value and a row of covariances");
    }
  }

  /** The day's estimate, or null when it is not one of these. */
  public @Nullable Estimate on(LocalDate date) {
    int i = dates.indexOf(date);
    return i < 0 ? null : new Estimate(values[i], covariance[i][i]);
  }

  /** These estimates for the counting hours, raised by the design's uncounted share. */
  public JointDays wholeDays(Design design) {
    double part = 1 - design.uncountedShare();
    double cv = design.uncountedCv();
    double[] whole = Arrays.stream(values).map(fish -> fish / part).toArray();
    double[][] joint = new double[whole.length][whole.length];
    for (int i = 0; i < whole.length; i++) {
      for (int j = 0; j < whole.length; j++) {
        joint[i][j] = covariance[i][j] / (part * part) + cv * cv * whole[i] * whole[j];
      }
    }
    return new JointDays(dates, whole, joint);
  }

  double covariance(LocalDate a, LocalDate b) {
    return covariance[dates.indexOf(a)][dates.indexOf(b)];
  }
}
