package org.towerlog.app.platform.web;

import io.javalin.http.Context;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A message that the next page shows once. */
final class Flash {
  private static final String COOKIE = "towerlog-flash";
  private static final int LONGEST = 400;

  private Flash() {}

  static void set(Context http, String message) {
    String shown = message.length() > LONGEST ? message.substring(0, LONGEST) + "…" : message;
    http.cookie(COOKIE, URLEncoder.encode(shown, StandardCharsets.UTF_8), 30);
  }

  static @Nullable String take(Context http) {
    String value = http.cookie(COOKIE);
    if (value == null) {
      return null;
    }
    http.removeCookie(COOKIE);
    try {
      return URLDecoder.decode(value, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notOurs) {
      return null;
    }
  }
}
