package org.towerlog.estimates.sonar;

/** Which way a fish swam. */
public enum Direction {
  UP,
  DOWN,
  UNKNOWN
}
