package org.towerlog.app.features.stock.inputs;

import java.util.Locale;

/** The kinds of plain table that describe a stock. */
public enum StockTable {
  BROODS(
      "Spawners and recruits",
      "Columns brood_year, spawners and recruits. This alone is enough for a goal."),
  ESCAPEMENT(
      "Escapement",
      "Columns year and escapement; if known, cv, female_percent and ages such as age_4 or age_4_percent."),
  HARVEST(
      "Harvest",
      "Columns fishery, year and total; if known, sample_size and ages such as age_4 or age_4_percent."),
  INDEX("Escapement index", "Columns year and index, with a grade from 1 (best) to 5 or a weight."),
  PAIRED_SONAR(
      "Paired sonar counts",
      "Columns year, mainstem_count, stock_count, inriver_harvest and harvest_between.");

  private final String title;
  private final String columns;

  StockTable(String title, String columns) {
    this.title = title;
    this.columns = columns;
  }

  /** Its name in options, forms and file names, such as {@code paired-sonar}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String title() {
    return title;
  }

  public String columns() {
    return columns;
  }
}
