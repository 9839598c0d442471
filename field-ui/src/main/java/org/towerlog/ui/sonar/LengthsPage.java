package org.towerlog.ui.sonar;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Notice;

/**
 * The measured lengths with the fitted species curves, and how the daily estimates follow.
 *
 * @param chart null when there are no fish
 * @param parameters null when nothing was fitted
 */
public record LengthsPage(
    SonarHead head,
    List<Notice> notices,
    List<Figure> figures,
    @Nullable Chart chart,
    @Nullable Notice verdict,
    DataTable days,
    @Nullable DataTable parameters,
    String setup)
    implements View {}
