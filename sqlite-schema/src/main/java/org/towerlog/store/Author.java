package org.towerlog.store;

import org.jspecify.annotations.Nullable;

/**
 * Who makes a change, and why.
 *
 * @param imported whether the values come from a file rather than from a person's typing
 */
public record Author(String name, @Nullable String reason, boolean imported) {
  public Author {
    name = Require.text("name", name, Require.NAME);
    reason = Require.optionalText("reason", reason, Require.NOTE);
  }

  public static Author typed(String name, @Nullable String reason) {
    return new Author(name, reason, false);
  }
}
