package org.towerlog.estimates.stock.catchage;

/** A kind of term in the objective. */
public enum Source {
  CATCH_AT_AGE,
  CATCH_TOTAL,
  INDEX,
  SPAWNER_RECRUIT
}
