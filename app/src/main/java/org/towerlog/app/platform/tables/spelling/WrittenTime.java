package org.towerlog.app.platform.tables.spelling;

import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a time of day in the ways that people and spreadsheets write one. */
public final class WrittenTime {
  private static final int LONGEST = 60;
  private static final String HALF = "\\h*(?:([ap])\\.?m?\\.?)";
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:[^:]*\\d,?[\\ht]+)?(\\d{1,2})[:h](\\d\\d?)(?::(\\d\\d?)(?:[.,]\\d+)?)?" + HALF + "?");
  private static final Pattern HOUR = Pattern.compile("(\\d{1,2})()()" + HALF);
  private static final Pattern PACKED = Pattern.compile("(\\d{1,2}?)(\\d\\d)(\\d\\d)?()");
  private static final Pattern FRACTION = Pattern.compile("(?:0|\\d{5})[.,](\\d+)");

  private WrittenTime() {}

  /** Null if the text is not a time. */
  public static @Nullable LocalTime of(String written) {
    if (written.length() > LONGEST) {
      return null;
    }
    Matcher m = FRACTION.matcher(written.toLowerCase(Locale.ROOT));
    if (m.matches() || written.equals("0")) {
      double ofDay = written.equals("0") ? 0 : Double.parseDouble("0." + m.group(1));
      return LocalTime.ofSecondOfDay(Math.min(86_399, Math.round(ofDay * 86_400)));
    }
    if (m.usePattern(CLOCK).matches()
        || m.usePattern(HOUR).matches()
        || m.usePattern(PACKED).matches()) {
      return time(part(m.group(1)), part(m.group(2)), part(m.group(3)), m.group(4));
    }
    return null;
  }

  private static @Nullable LocalTime time(int hour, int minute, int second, @Nullable String half) {
    if (hour > 23 || minute > 59 || second > 59) {
      return null;
    }
    if (half == null || half.isEmpty()) {
      return LocalTime.of(hour, minute, second);
    }
    boolean afternoon = half.equals("p");
    if (afternoon ? hour == 0 : hour > 12) {
      return null;
    }
    return LocalTime.of(hour % 12 + (afternoon ? 12 : 0), minute, second);
  }

  private static int part(@Nullable String digits) {
    return digits == null || digits.isEmpty() ? 0 : Integer.parseInt(digits);
  }
}
