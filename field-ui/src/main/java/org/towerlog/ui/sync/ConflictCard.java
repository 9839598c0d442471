package org.towerlog.ui.sync;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.review.Pin;

/**
 * One record's claims side by side, with the form that chooses between them.
 *
 * @param claims the first is in use for now
 * @param moreDifferences how many rows differ beyond those shown
 * @param pin null for a visitor who may only look
 * @param move where one of two counts can be moved to another hour, or null
 */
public record ConflictCard(
    String title,
    String action,
    String kind,
    String key,
    String version,
    List<Claim> claims,
    List<Row> rows,
    long moreDifferences,
    @Nullable Pin pin,
    @Nullable String move)
    implements View {

  public boolean mayResolve() {
    return pin != null;
  }

  /** Who gave one set of values, on which computer, when and why. */
  public record Claim(
      String id, String author, String computer, String when, String reason, boolean deletion) {}

  /** One field, with each claim's value; empty where a claim has none. */
  public record Row(String name, List<String> values) {
    public boolean differs() {
      return values.stream().distinct().count() > 1;
    }
  }
}
