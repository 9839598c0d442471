package org.towerlog.ui.timing;

import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.kit.Link;

/**
 * The outlook on another page.
 *
 * @param body the summary, or why there is none
 */
public record OutlookCard(String title, View body, @Nullable Chart chart, @Nullable Link more)
    implements View {}
