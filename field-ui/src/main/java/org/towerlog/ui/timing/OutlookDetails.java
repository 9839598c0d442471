package org.towerlog.ui.timing;

import java.time.LocalDate;
import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Link;

/**
 * An outlook in full.
 *
 * @param cards the track record and the preseason forecast
 * @param steps how it was reached, a sentence or two at a time
 */
public record OutlookDetails(
    OutlookSummary summary,
    List<Chart> charts,
    List<Card> cards,
    DataTable quarters,
    Replay replay,
    List<String> steps,
    DataTable diagnostics,
    Link history,
    Link covariance)
    implements View {
  /** The form that shows the outlook as it stood on another day of the season. */
  public record Replay(
      int year, String species, LocalDate asOf, LocalDate earliest, LocalDate latest) {}
}
