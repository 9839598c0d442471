package org.towerlog.app.platform.tables.spelling;

/** The order of the numbers in a date such as 7/1/24. */
public enum DateOrder {
  DMY,
  MDY,
  YMD
}
