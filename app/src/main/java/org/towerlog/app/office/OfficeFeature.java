package org.towerlog.app.office;

import org.towerlog.app.workspace.Feature;

/** Office. */
public final class OfficeFeature implements Feature {}
