package org.towerlog.ui.sync;

import org.towerlog.ui.View;
import org.towerlog.ui.kit.Notice;

/** The line above every page. It keeps itself fresh, since a page may stay open for a shift. */
public record SyncBanner(Notice status, boolean running) implements View {}
