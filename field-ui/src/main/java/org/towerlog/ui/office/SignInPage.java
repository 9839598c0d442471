package org.towerlog.ui.office;

import org.towerlog.ui.View;

/** The office's front door. */
public record SignInPage(boolean nobodyYet) implements View {}
