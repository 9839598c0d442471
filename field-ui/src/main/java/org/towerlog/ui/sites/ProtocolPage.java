package org.towerlog.ui.sites;

import org.towerlog.ui.View;

/** Sets or corrects a protocol and goals from a chosen season on. */
public record ProtocolPage(
    String title, String now, String action, String back, String version, ProtocolFields fields)
    implements View {}
