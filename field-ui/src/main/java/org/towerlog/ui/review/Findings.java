package org.towerlog.ui.review;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/**
 * What the checks found.
 *
 * @param action where a dismissal is posted; null for a visitor who may only read
 * @param back the page to return to afterwards
 */
public record Findings(List<Item> open, List<Item> dismissed, @Nullable String action, String back)
    implements View {
  /** How many are shown before the rest are folded away. */
  public static final int SHOWN = 5;

  /** One finding, with the note that dismissed it, if any. */
  public record Item(LocalDate date, String id, String text, String href, String note) {}
}
