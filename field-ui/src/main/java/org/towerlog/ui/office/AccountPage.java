package org.towerlog.ui.office;

import org.towerlog.ui.View;
import org.towerlog.ui.kit.Tabs;

/** Signing out, and one's own password. */
public record AccountPage(Tabs tabs, String name, int shortestPassword) implements View {}
