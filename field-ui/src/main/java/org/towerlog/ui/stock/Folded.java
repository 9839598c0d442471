package org.towerlog.ui.stock;

import org.towerlog.ui.View;

/** Detail that opens on request. */
public record Folded(String summary, View part) implements View {}
