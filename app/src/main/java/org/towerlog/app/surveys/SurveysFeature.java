package org.towerlog.app.surveys;

import org.towerlog.app.workspace.Feature;

/** Surveys. */
public final class SurveysFeature implements Feature {}
