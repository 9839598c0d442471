package org.towerlog.app.timing;

import org.towerlog.app.workspace.Feature;

/** Timing. */
public final class TimingFeature implements Feature {}
