package org.towerlog.ui.kit;

import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/** A sentence that stands out, perhaps with the place to act on it. */
public record Notice(Tone tone, String text, @Nullable Link link) implements View {
  public Notice(Tone tone, String text) {
    this(tone, text, null);
  }
}
