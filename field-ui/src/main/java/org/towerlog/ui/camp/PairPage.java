package org.towerlog.ui.camp;

import org.towerlog.ui.View;

/** What a device sees until it is paired. */
public record PairPage(String code) implements View {}
