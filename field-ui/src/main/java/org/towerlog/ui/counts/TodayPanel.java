package org.towerlog.ui.counts;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Notice;

/**
 * Today and the season, beside the tower screen; and fresh banners for the page.
 *
 * @param nudge what can still be done to complete this shift
 * @param notes what the last shifts wrote
 * @param water the latest readings
 */
public record TodayPanel(
    @Nullable Notice nudge,
    List<Figure> figures,
    List<Hour> hours,
    List<String> notes,
    @Nullable String water,
    List<View> banners)
    implements View {
  /**
   * One of today's hours.
   *
   * @param state "counted", "unusable", "missing" or "coming"
   */
  public record Hour(LocalDateTime start, String state) {
    public int hour() {
      return start.getHour();
    }

    /** The start as the script holds it. */
    public long millis() {
      return start.toInstant(ZoneOffset.UTC).toEpochMilli();
    }
  }
}
