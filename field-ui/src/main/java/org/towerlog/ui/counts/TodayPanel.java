package org.towerlog.ui.counts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Notice;

/**
 * Today and the season, beside the tower screen; and fresh banners for the page.
 *
 * @param nudge what can still be done to complete this shift
 */
public record TodayPanel(
    @Nullable Notice nudge, List<Figure> figures, List<Hour> hours, List<View> banners)
    implements View {
  /**
   * One of today's hours.
   *
   * @param state "counted", "unusable", "missing" or "coming"
   */
  public record Hour(int hour, String state) {}
}
