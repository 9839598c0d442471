package org.towerlog.estimates;

/** The data do not support the estimate. The message says why, in words meant for the user. */
public class CannotEstimate extends RuntimeException {
  public CannotEstimate(String reason) {
    super(reason);
  }
}
