package org.towerlog.app.tables;

/** What stands between the whole part of a number and its fraction. */
public enum DecimalMark {
  POINT,
  COMMA
}
