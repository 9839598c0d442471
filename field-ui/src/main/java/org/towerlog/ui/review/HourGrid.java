package org.towerlog.ui.review;

import java.time.LocalDate;
import java.util.List;
import org.towerlog.ui.View;

/** Net fish and clarity, with a row for each day and a column for each hour. */
public record HourGrid(String caption, List<Integer> hours, boolean clarity, List<Row> rows)
    implements View {
  /** One day. */
  public record Row(
      LocalDate date, String href, List<Cell> hours, String estimate, String signed) {}

  /**
   * One hour.
   *
   * @param shade 0 to 4 by the number of fish; "x" when it is not usable, and "m" when missing
   */
  public record Cell(String text, String clarity, String shade) {}
}
