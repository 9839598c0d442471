package org.towerlog.ui.camp;

import org.towerlog.ui.View;

/** Where a tablet brings the counts that waited under the laptop's old address. */
public record HandedCounts() implements View {}
