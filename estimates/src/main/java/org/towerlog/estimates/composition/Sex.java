package org.towerlog.estimates.composition;

public enum Sex {
  MALE,
  FEMALE
}
