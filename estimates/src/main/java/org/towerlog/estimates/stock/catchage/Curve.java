package org.towerlog.estimates.stock.catchage;

/** The form of the spawner-recruit relation. */
public enum Curve {
  RICKER,
  BEVERTON_HOLT
}
