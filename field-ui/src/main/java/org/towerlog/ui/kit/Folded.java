package org.towerlog.ui.kit;

import org.towerlog.ui.View;

/** Detail that opens on request. */
public record Folded(String summary, View part) implements View {}
