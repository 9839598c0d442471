package org.towerlog.store;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The checks that records make of their fields. Each refusal names the field. */
public final class Require {
  /** The longest name of a person, a site or the like. */
  public static final int NAME = 100;

  /** The longest note or reason. */
  public static final int NOTE = 2000;

  private static final int ID = 40;

  private Require() {}

  public static <T> T present(String field, @Nullable T value) {
    if (value == null) {
      throw new Refused(field, "is needed.");
    }
    return value;
  }

  /** A name that is safe in keys, addresses and file names. */
  public static String id(String field, @Nullable String value) {
    String id = text(field, value, NAME);
    if (!isId(id)) {
      throw new Refused(
          field, "must be up to 40 lower-case letters, digits and dashes, not '" + id + "'.");
    }
    return id;
  }

  private static boolean isId(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!((c >= 'a' && c <= 'z')
          || (c >= '0' && c <= '9')
          || (i > 0 && (c == '_' || c == '-')))) {
        return false;
      }
    }
    return text.length() <= ID;
  }

  public static String text(String field, @Nullable String value, int longest) {
    return present(field, optionalText(field, value, longest));
  }

  /** The text without surrounding space, or null when that leaves nothing. */
  public static @Nullable String optionalText(String field, @Nullable String value, int longest) {
    if (value == null || value.isBlank()) {
      return null;
    }
    if (value.length() > longest) {
      throw new Refused(field, "is longer than " + longest + " characters.");
    }
    // No database keeps a NUL or half of a surrogate pair as given, which would break the hash.
    int at = 0;
    while (at < value.length()) {
      int c = value.codePointAt(at);
      if (c == 0 || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
        throw new Refused(field, "holds a character that is not text.");
      }
      at += Character.charCount(c);
    }
    return value.strip();
  }

  /** Checks a number, if there is one. */
  public static void between(String field, @Nullable Number value, long least, long most) {
    if (value != null && !(value.doubleValue() >= least && value.doubleValue() <= most)) {
      throw new Refused(field, "must be from " + least + " to " + most + ", not " + value + ".");
    }
  }

  public static LocalDate date(String field, @Nullable LocalDate value) {
    LocalDate date = present(field, value);
    if (date.getYear() < 1900 || date.getYear() > 2200) {
      throw new Refused(field, "must be in the years 1900 to 2200, not " + date + ".");
    }
    return date;
  }
}
