package org.towerlog.store;

import java.time.Instant;
import java.time.LocalDate;

/**
 * Reads the times that revisions carry. Bulk work reads one for each, so the usual form is quick.
 */
public final class Moments {
  private static final String SECONDS = "0000-00-00T00:00:00Z";
  private static final String MILLIS = "0000-00-00T00:00:00.000Z";

  private Moments() {}

  /** Accepts and refuses exactly what {@link Instant#parse} does. */
  public static Instant parse(String text) {
    boolean millis = fits(text, MILLIS);
    if (millis || fits(text, SECONDS)) {
      int month = number(text, 5, 7);
      int day = number(text, 8, 10);
      int hour = number(text, 11, 13);
      int minute = number(text, 14, 16);
      int second = number(text, 17, 19);
      if (month >= 1 && month <= 12 && hour < 24 && minute < 60 && second < 60) {
        LocalDate first = LocalDate.of(number(text, 0, 4), month, 1);
        if (day >= 1 && day <= first.lengthOfMonth()) {
          long minutes = ((first.toEpochDay() + day - 1) * 24 + hour) * 60 + minute;
          return Instant.ofEpochMilli(
              (minutes * 60 + second) * 1000 + (millis ? number(text, 20, 23) : 0));
        }
      }
    }
    return Instant.parse(text);
  }

  private static boolean fits(String text, String form) {
    if (text.length() != form.length()) {
      return false;
    }
    for (int i = 0; i < form.length(); i++) {
      char c = text.charAt(i);
      if (form.charAt(i) == '0' ? c < '0' || c > '9' : c != form.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private static int number(String text, int from, int to) {
    return Integer.parseInt(text, from, to, 10);
  }
}
