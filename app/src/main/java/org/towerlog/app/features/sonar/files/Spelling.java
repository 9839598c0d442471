package org.towerlog.app.features.sonar.files;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.sonar.Mark;

/**
 * The spellings of values in the sonar programs' text files. Each gives null for any other text.
 */
final class Spelling {
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(\\d\\d?):([0-5]?\\d)(?::([0-5]?\\d)(?:[.,]\\d+)?)?\\s*(?:([AP])M)?(?![\\d:])");
  private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)");
  private static final Pattern US_DATE = Pattern.compile("(\\d\\d?)[-/](\\d\\d?)[-/](\\d{4})");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d{1,9}(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][-+]?\\d)?");

  private Spelling() {}

  static @Nullable LocalTime time(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.lookingAt() || part(time, 1) > 23) {
      return null;
    }
    int hour =
        time.group(4) == null
            ? part(time, 1)
            : part(time, 1) % 12 + (time.group(4).equalsIgnoreCase("P") ? 12 : 0);
    return LocalTime.of(hour, part(time, 2), time.group(3) == null ? 0 : part(time, 3));
  }

  /** A length of time, as h:mm:ss or mm:ss. */
  static @Nullable Integer seconds(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.lookingAt()) {
      return null;
    }
    int firstTwo = 60 * part(time, 1) + part(time, 2);
    return time.group(3) == null ? firstTwo : 60 * firstTwo + part(time, 3);
  }

  /** A date with its year first, or else its month first, as these programs write it. */
  static @Nullable LocalDate date(String text) {
    Matcher iso = ISO_DATE.matcher(text);
    Matcher us = US_DATE.matcher(text);
    try {
      if (iso.lookingAt()) {
        return LocalDate.of(part(iso, 1), part(iso, 2), part(iso, 3));
      }
      return us.lookingAt() ? LocalDate.of(part(us, 3), part(us, 1), part(us, 2)) : null;
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** A number, which may have a decimal comma, and a unit after a space. */
  static @Nullable Double number(String text) {
    String first = text.strip().split("\\s", 2)[0];
    return NUMBER.matcher(first).matches() ? Double.valueOf(first.replace(',', '.')) : null;
  }

  static Mark.@Nullable Way direction(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "up", "upstream", "upriver", "u", "us", "1", "+1" -> Mark.Way.UP;
      case "down", "dn", "downstream", "downriver", "d", "ds", "-1" -> Mark.Way.DOWN;
      case "??", "?", "unknown", "unk", "0" -> Mark.Way.UNKNOWN;
      default -> null;
    };
  }

  /** Whether the text is a program's way of saying that it has no number. */
  static boolean noNumber(String text) {
    return text.isEmpty() || text.matches("(?i)-?(nan.*|1\\.#.*|na|inf)");
  }

  private static int part(Matcher match, int group) {
    return Integer.parseInt(match.group(group));
  }
}
