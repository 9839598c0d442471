package org.towerlog.app.upkeep;

import org.towerlog.app.workspace.Feature;

/** Upkeep. */
public final class UpkeepFeature implements Feature {}
