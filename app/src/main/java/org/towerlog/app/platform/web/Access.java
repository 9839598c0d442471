package org.towerlog.app.platform.web;

/** What a route asks of its visitor. Each level includes those before it. */
public enum Access {
  /** Nothing; or the route checks a credential of its own. */
  PUBLIC,
  READ,
  WRITE,
  /** The laptop's own keyboard, or an admin of the office. */
  ADMIN
}
