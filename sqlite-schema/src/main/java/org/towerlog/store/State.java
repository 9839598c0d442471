package org.towerlog.store;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a revision says of its record, of whatever kind, apart from who said it.
 *
 * @param body the values as JSON, or null for no record
 * @param imported whether a later import may replace it unasked
 */
public record State(String period, @Nullable String body, boolean imported) {
  public static State of(Revision revision) {
    return new State(revision.period(), revision.body(), revision.author().imported());
  }

  /** No record, and no objection to importing one. */
  public State absent() {
    return new State(period, null, true);
  }

  /** The same values, as a person's decision that no import replaces unasked. */
  public State typed() {
    return new State(period, body, false);
  }

  public boolean sameValues(State other) {
    return Objects.equals(body, other.body);
  }
}
