package org.towerlog.ui.review;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.SeasonPicker;

/**
 * The lead's page.
 *
 * @param missing days without an estimate or a sign-off, and cautions about the total
 */
public record ReviewPage(
    String title,
    SeasonPicker picker,
    List<Figure> figures,
    List<Link> actions,
    List<Notice> missing,
    Findings findings,
    List<Chart> charts,
    List<View> panels,
    HourGrid grid,
    Chart byHour)
    implements View {}
