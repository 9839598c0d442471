package org.towerlog.ui.review;

import org.towerlog.ui.View;

/** The form that sets or changes the lead's PIN. */
public record PinSettings(String action, boolean set) implements View {}
