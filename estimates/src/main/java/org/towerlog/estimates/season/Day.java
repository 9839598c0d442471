package org.towerlog.estimates.season;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;

/**
 * One day of a season.
 *
 * @param estimate null exactly when the method is {@link Method#NONE}
 */
public record Day(LocalDate date, Method method, @Nullable Estimate estimate) {
  public Day {
    if ((estimate == null) != (method == Method.NONE)) {
      throw new IllegalArgumentException(date + ": " + method + " with estimate " + estimate);
    }
  }
}
