package org.towerlog.ui.sonar;

import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Notice;

/**
 * The tower against the sonar.
 *
 * @param chart null when no period was seen by both
 * @param hours one day's periods, if a day was chosen
 */
public record ComparePage(
    SonarHead head,
    Notice summary,
    @Nullable Chart chart,
    DataTable days,
    DataTable clarity,
    DataTable observers,
    @Nullable DataTable hours)
    implements View {}
