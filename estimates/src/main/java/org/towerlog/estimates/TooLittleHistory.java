package org.towerlog.estimates;

/** An estimate that more years of history would make possible. */
public final class TooLittleHistory extends CannotEstimate {
  public TooLittleHistory(String reason) {
    super(reason);
  }
}
