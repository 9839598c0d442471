package org.towerlog.app.sync;

import org.towerlog.app.workspace.Feature;

/** Sync. */
public final class SyncFeature implements Feature {}
