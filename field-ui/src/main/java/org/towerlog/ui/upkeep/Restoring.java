package org.towerlog.ui.upkeep;

import org.towerlog.ui.View;

/** What is shown while the server is away, restoring. */
public record Restoring() implements View {}
