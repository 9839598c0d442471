package org.towerlog.ui.review;

import org.towerlog.ui.View;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.kit.SeasonPicker;

/** A season's counts by day and hour, and by time of day. */
public record HoursPage(String title, SeasonPicker picker, HourGrid grid, Chart byHour)
    implements View {}
