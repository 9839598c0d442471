package org.towerlog.ui.review;

import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/**
 * The input for the lead's PIN.
 *
 * @param asked false where people sign in
 * @param settings where to set a PIN, while there is none
 * @param remembered whether it was given a moment ago, and may be left empty
 */
public record Pin(boolean asked, @Nullable String settings, boolean remembered) implements View {
  public Pin(boolean asked, @Nullable String settings) {
    this(asked, settings, false);
  }
}
