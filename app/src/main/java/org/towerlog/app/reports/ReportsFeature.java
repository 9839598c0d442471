package org.towerlog.app.reports;

import org.towerlog.app.workspace.Feature;

/** Reports. */
public final class ReportsFeature implements Feature {}
