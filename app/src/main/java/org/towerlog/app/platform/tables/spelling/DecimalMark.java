package org.towerlog.app.platform.tables.spelling;

/** What stands between the whole part of a number and its fraction. */
public enum DecimalMark {
  POINT,
  COMMA
}
