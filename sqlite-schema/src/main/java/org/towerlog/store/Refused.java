package org.towerlog.store;

import org.jspecify.annotations.Nullable;

/** Input that Towerlog will not take. The message names the cause, in words meant for the user. */
public class Refused extends RuntimeException {
  private final @Nullable String field;

  public Refused(String message) {
    super(message);
    this.field = null;
  }

  /** Refuses one field. The problem completes a sentence that starts with the field's name. */
  public Refused(String field, String problem) {
    super(field + " " + problem);
    this.field = field;
  }

  public @Nullable String field() {
    return field;
  }
}
