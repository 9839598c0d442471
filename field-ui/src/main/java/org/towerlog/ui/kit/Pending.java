package org.towerlog.ui.kit;

import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/**
 * Says that a model is being fitted. Its script then fetches the finished page, and swaps in each
 * part that has {@code data-live}, or else the whole.
 *
 * @param heading null within a page that has its own
 * @param href the same page, once it is finished
 */
public record Pending(@Nullable String heading, String href) implements View {}
