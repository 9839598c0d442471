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

  private Refused(String message, @Nullable String field, @Nullable Refused cause) {
    super(message, cause);
    this.field = field;
  }

  /** Refuses one field with a sentence that does not start with its name. */
  public static Refused about(String field, String sentence) {
    return new Refused(sentence, field, null);
  }

  /** This refusal for one part of a larger form, whose fields' names start with the prefix. */
  public Refused within(String part, String prefix) {
    return new Refused(part + ": " + getMessage(), field == null ? null : prefix + field, this);
  }

  public @Nullable String field() {
    return field;
  }
}
