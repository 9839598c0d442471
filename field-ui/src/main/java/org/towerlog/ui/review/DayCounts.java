package org.towerlog.ui.review;

import java.util.List;
import org.towerlog.ui.View;

/** A day's counts, shift by shift. */
public record DayCounts(List<String> species, boolean clarity, List<List<Row>> shifts)
    implements View {
  /**
   * One hour of one section.
   *
   * @param fish for each species
   * @param used whether it enters the estimate
   */
  public record Row(
      String label,
      String href,
      String clarity,
      List<Fish> fish,
      String observer,
      String remark,
      boolean used) {}

  /** Net fish, and the up and down behind it where some went down. */
  public record Fish(String net, String detail) {}
}
