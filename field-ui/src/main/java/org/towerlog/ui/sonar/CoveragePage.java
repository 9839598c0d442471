package org.towerlog.ui.sonar;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;

/**
 * Which hours have been reviewed, by day and station.
 *
 * @param alone whether the site counts by sonar alone
 * @param hours a day's hours of the clock, in order
 * @param needed how many station-hours still need reviewing
 * @param enter where to type the next recording
 * @param days newest first
 */
public record CoveragePage(
    SonarHead head,
    List<Notice> notices,
    boolean alone,
    List<Integer> hours,
    int needed,
    Link enter,
    Link addFiles,
    List<Day> days)
    implements View {
  /** A day, with the sonar's estimate of all salmon in words. */
  public record Day(Link date, String estimate, List<Row> stations) {}

  /** One station's 24 hours. */
  public record Row(String station, List<Hour> hours) {}

  /**
   * One cell.
   *
   * @param state reviewed, needed, optional or off
   * @param label the state in words
   */
  public record Hour(String state, String sign, String label, String href) {}
}
