package org.towerlog.ui.sync;

import java.util.List;
import org.towerlog.ui.View;

/**
 * One record's claims side by side, with the form that chooses between them.
 *
 * @param claims the first is in use for now
 * @param moreDifferences how many rows differ beyond those shown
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
    boolean mayResolve)
    implements View {

  /** Who gave one set of values, when and why. */
  public record Claim(String id, String author, String when, String reason, boolean deletion) {}

  /** One field, with each claim's value; empty where a claim has none. */
  public record Row(String name, List<String> values) {
    public boolean differs() {
      return values.stream().distinct().count() > 1;
    }
  }
}
