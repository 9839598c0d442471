package org.towerlog.app.server.office.mail;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What became of a mail.
 *
 * @param problem what went wrong, also if only some of its addresses were refused
 */
record Delivery(State state, @Nullable String problem) {
  /** Only one that has surely failed is tried again unasked. */
  enum State {
    SENDING,
    SENT,
    FAILED,
    UNSURE;

    String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
