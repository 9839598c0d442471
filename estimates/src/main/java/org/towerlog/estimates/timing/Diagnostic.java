package org.towerlog.estimates.timing;

import org.jspecify.annotations.Nullable;

/**
 * A figure by which a fit can be judged.
 *
 * @param se null when the figure has none
 */
public record Diagnostic(String name, double value, @Nullable Double se) {
  public Diagnostic(String name, double value) {
    this(name, value, null);
  }
}
