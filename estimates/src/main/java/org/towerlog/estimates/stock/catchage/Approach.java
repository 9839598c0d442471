package org.towerlog.estimates.stock.catchage;

/** How the fisheries and the ages at return are modelled. */
public enum Approach {
  /** Fits the main fishery, and subtracts the other catches as observed. */
  I("main fishery"),
  /** Fits the catches of all fisheries added together. */
  II("pooled"),
  /** Fits each fishery, with its own exploitation and selectivity. */
  III("by fishery"),
  /** As II, but each brood has its own split between the two main ages. */
  IV("pooled, maturity by brood");

  private final String description;

  Approach(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  boolean pooled() {
    return this == II || this == IV;
  }
}
