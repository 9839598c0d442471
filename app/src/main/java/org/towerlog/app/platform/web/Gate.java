package org.towerlog.app.platform.web;

import io.javalin.http.Context;

/** Decides who is let in. A camp's server and the office's each have their own. */
public interface Gate {
  /** Whether the server goes by this name (a Host header, without its port). */
  boolean answersTo(String host);

  /** Who sent the request; {@link Visitor#STRANGER} if nobody known. */
  Visitor identify(Context http);

  /** The page at which a stranger can get in. */
  String entrance();

  /** Whether a page from this origin is one of the server's own. */
  default boolean isOwnOrigin(String origin, Context http) {
    return origin.equalsIgnoreCase("http://" + http.host())
        || origin.equalsIgnoreCase("https://" + http.host());
  }
}
