package org.towerlog.ui.reports;

import org.towerlog.ui.View;

/** A verdict in one sentence, set large. */
public record Headline(String text) implements View {}
