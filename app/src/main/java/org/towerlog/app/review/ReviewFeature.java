package org.towerlog.app.review;

import org.towerlog.app.workspace.Feature;

/** Review. */
public final class ReviewFeature implements Feature {}
