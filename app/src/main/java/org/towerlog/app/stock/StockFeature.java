package org.towerlog.app.stock;

import org.towerlog.app.workspace.Feature;

/** Stock. */
public final class StockFeature implements Feature {}
