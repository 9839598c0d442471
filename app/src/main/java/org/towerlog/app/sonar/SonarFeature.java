package org.towerlog.app.sonar;

import org.towerlog.app.workspace.Feature;

/** Sonar. */
public final class SonarFeature implements Feature {}
