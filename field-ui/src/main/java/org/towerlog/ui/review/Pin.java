package org.towerlog.ui.review;

import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/**
 * The input for the lead's PIN.
 *
 * @param asked false where people sign in
 * @param settings where to set a PIN, while there is none
 */
public record Pin(boolean asked, @Nullable String settings) implements View {}
