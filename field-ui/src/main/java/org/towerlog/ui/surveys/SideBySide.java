package org.towerlog.ui.surveys;

import org.towerlog.ui.View;

/** Two views, one above the other on a narrow screen. */
public record SideBySide(View left, View right) implements View {}
