package org.towerlog.ui.timing;

import org.towerlog.ui.View;
import org.towerlog.ui.kit.SeasonPicker;

/**
 * The outlook's own page.
 *
 * @param body the details, or why there are none
 */
public record OutlookPage(String title, SeasonPicker picker, View body) implements View {}
