package org.towerlog.estimates.timing.models;

import java.time.MonthDay;

/** A kind of question that a backtest asks. */
public sealed interface Task {
  /** The name of the simple rule that a model has to beat. */
  String rule();

  /** How many fish passed in a hidden block of days? */
  record Gap(int days) implements Task {
    @Override
    public String rule() {
      return "straight-line";
    }
  }

  /** How many will be seen after this date? */
  record Ahead(MonthDay asOf) implements Task {
    @Override
    public String rule() {
      return "historical-share";
    }
  }
}
