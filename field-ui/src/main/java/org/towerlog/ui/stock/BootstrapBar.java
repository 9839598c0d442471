package org.towerlog.ui.stock;

import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/**
 * Starts a bootstrap, or shows how far it has got.
 *
 * @param action where to post to start it, and to ask for its progress
 * @param done null until it has started
 */
public record BootstrapBar(String action, @Nullable Integer done, int draws) implements View {}
