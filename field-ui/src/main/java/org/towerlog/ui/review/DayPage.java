package org.towerlog.ui.review;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Pending;

/**
 * One day.
 *
 * @param base the address of the site's pages
 * @param pending null unless the estimates are still being worked out
 * @param standing whether it is signed off, and whether its source is overridden
 * @param decisions null for a visitor who may only read, and for a day that is not over
 */
public record DayPage(
    String base,
    LocalDate date,
    @Nullable Pending pending,
    List<Figure> figures,
    List<Notice> standing,
    Findings findings,
    DayCounts counts,
    List<String> conditions,
    List<Working> workings,
    List<View> panels,
    @Nullable Decisions decisions)
    implements View {

  /**
   * The lead's forms.
   *
   * @param fingerprint of the records shown; empty when the day is signed off already
   * @param source the override that stands, or "usual"
   * @param gear what the hourly counts are made with; empty if there are none
   * @param next another day that is not signed off
   */
  public record Decisions(
      String fingerprint,
      String source,
      String sourceVersion,
      Pin signingPin,
      Pin pin,
      String gear,
      @Nullable LocalDate next) {}
}
