package org.towerlog.ui.sonar;

import org.towerlog.ui.View;
import org.towerlog.ui.kit.SeasonPicker;
import org.towerlog.ui.kit.Tabs;

/** The title and tabs that the sonar's pages share. */
public record SonarHead(int year, Tabs tabs, SeasonPicker picker) implements View {}
