package org.towerlog.ui.review;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;

/**
 * One day's counts of a species, hour by hour.
 *
 * @param day the link to the day's page
 * @param hours empty at a site with no hourly counts
 */
public record HourStrip(Link day, String summary, List<Hour> hours) implements View {
  /**
   * @param label the hour on the clock
   */
  public record Hour(int label, HourGrid.Cell cell, String href) {}
}
