package org.towerlog.app.platform.web;

import org.jspecify.annotations.Nullable;

/**
 * Whoever sent a request.
 *
 * @param name null where people do not sign in
 */
public record Visitor(@Nullable String name, Access access) {
  public static final Visitor STRANGER = new Visitor(null, Access.PUBLIC);

  public boolean may(Access needed) {
    return access.compareTo(needed) >= 0;
  }
}
