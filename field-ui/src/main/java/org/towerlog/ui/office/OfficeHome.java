package org.towerlog.ui.office;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Tabs;
import org.towerlog.ui.kit.Tone;

/** Every site, and how it stands. */
public record OfficeHome(Tabs tabs, List<Row> sites, boolean admin) implements View {
  /**
   * One site.
   *
   * @param overdue whether its season is running and it has been silent for too long
   * @param unsignedDays null until it has been worked out
   * @param updating whether newer records are still being estimated
   */
  public record Row(
      Link site,
      String lastContact,
      String contactBy,
      boolean overdue,
      @Nullable Link latestDay,
      List<Run> runs,
      @Nullable Integer unsignedDays,
      int conflicts,
      String conflictsHref,
      boolean updating) {}

  /** One species' latest season against its goal. The status is empty when there is no goal. */
  public record Run(String name, Link fish, String goal, String status, Tone tone) {}
}
