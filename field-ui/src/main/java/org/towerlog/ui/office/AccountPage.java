package org.towerlog.ui.office;

import org.towerlog.ui.View;

/** Signing out, and one's own password. */
public record AccountPage(String name, int shortestPassword) implements View {}
