package org.towerlog.ui.season;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.SeasonPicker;
import org.towerlog.ui.review.Pin;

/**
 * One species' season.
 *
 * @param working how the total was reached, a sentence at a time
 * @param cards what else can be done to it
 * @param plan null for a visitor who may not change it
 */
public record SeasonPage(
    String title,
    SeasonPicker picker,
    List<Figure> figures,
    List<Notice> notices,
    List<Chart> charts,
    List<String> working,
    DataTable methods,
    DataTable days,
    List<Link> downloads,
    List<View> cards,
    @Nullable Plan plan)
    implements View {

  /** The form for the lead's decisions about the season. */
  public record Plan(
      String action, String version, String from, String to, String sonarSetAside, Pin pin) {}
}
