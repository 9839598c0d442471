package org.towerlog.ui.counts;

import java.time.LocalDate;
import java.util.List;
import org.towerlog.ui.View;

/**
 * A day's counts in a grid, to be typed from paper.
 *
 * @param changing whether the day has counts already, so that a reason may be needed
 */
public record PaperPage(
    String base,
    LocalDate date,
    List<String> species,
    int periodMinutes,
    boolean clarity,
    List<Shift> shifts,
    boolean changing)
    implements View {
  /** One shift's rows. */
  public record Shift(int number, String observer, List<CountFields> rows) {}
}
