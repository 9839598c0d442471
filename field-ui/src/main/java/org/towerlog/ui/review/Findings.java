package org.towerlog.ui.review;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Tone;

/**
 * What the checks found.
 *
 * @param action where a dismissal is posted; null for a visitor who may only read
 * @param back the page to return to afterwards
 */
public record Findings(List<Item> open, List<Item> dismissed, @Nullable String action, String back)
    implements View {
  /** How many of the days' warnings are shown before the rest are folded away. */
  private static final int SHOWN = 2;

  public List<Item> folded() {
    return open.stream()
        .filter(item -> item.tone() == Tone.WARN && item.date() != null)
        .skip(SHOWN)
        .toList();
  }

  public List<Item> shown() {
    Set<Item> folded = Set.copyOf(folded());
    return open.stream().filter(item -> !folded.contains(item)).toList();
  }

  /**
   * One finding, with the note that dismissed it, if any.
   *
   * @param tone {@code PLAIN} for a note, which is only marked as seen
   * @param date null for what belongs to no day, and cannot be dismissed
   * @param action the button that mends it
   */
  public record Item(
      Tone tone, @Nullable LocalDate date, String id, String text, Link action, String note) {
    public Item(Tone tone, String text, Link action) {
      this(tone, null, "", text, action, "");
    }
  }
}
