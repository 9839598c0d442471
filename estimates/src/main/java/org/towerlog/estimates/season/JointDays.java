package org.towerlog.estimates.season;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;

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

  double covariance(LocalDate a, LocalDate b) {
    return covariance[dates.indexOf(a)][dates.indexOf(b)];
  }
}
