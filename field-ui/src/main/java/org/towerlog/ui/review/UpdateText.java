package org.towerlog.ui.review;

import org.towerlog.ui.View;

/**
 * The update, shown so that it can be read, and copied by hand where a browser will not copy it.
 */
public record UpdateText(String text) implements View {}
