package org.towerlog.app.features.sonar.pages;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;
import org.towerlog.store.sonar.Mark;
import org.towerlog.ui.Words;

/**
 * A recording's fish as they are typed: a length in cm for each, with a minus sign if it went
 * downstream or a question mark if that is unknown, perhaps followed by a repeat count and a time.
 */
final class TypedLengths {
  private static final String FIELD = "lengths";
  private static final Pattern LENGTH = Pattern.compile("([-+]?)(\\d{1,5}(?:\\.\\d*)?)(\\??)");
  private static final Pattern REPEATS = Pattern.compile("x([1-9]\\d{0,2}|1000)");
  private static final int SHORTEST_MM = 100;
  private static final int LONGEST_MM = 2000;

  private TypedLengths() {}

  /** An unlikely length is refused as a slip, unless the recording had it before. */
  static List<Mark> read(String text, List<Mark> before) {
    List<Mark> marks = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int n = 0; n < lines.size(); n++) {
      readLine(lines.get(n), n + 1, before, marks);
    }
    return marks;
  }

  private static void readLine(String text, int line, List<Mark> before, List<Mark> marks) {
    if (text.matches("(?s).*\\d,\\d.*")) {
      throw new Refused(
          FIELD,
          "have a comma between digits on line "
              + line
              + ". Write 72.5 with a point, and put each fish on its own line.");
    }
    for (String word : text.replaceAll("[xX*]", " x").strip().split("[\\s,;]+", -1)) {
      Matcher length = LENGTH.matcher(word);
      if (length.matches()) {
        marks.add(mark(length, line, before));
      } else if (!word.isEmpty()) {
        if (marks.isEmpty()) {
          throw unreadable(word, line);
        }
        marks.add(with(marks.remove(marks.size() - 1), word, line));
      }
    }
  }

  private static Mark mark(Matcher length, int line, List<Mark> before) {
    int mm = (int) Math.round(10 * Double.parseDouble(length.group(2)));
    if (mm != 0
        && (mm < SHORTEST_MM || mm > LONGEST_MM)
        && before.stream().noneMatch(old -> old.lengthMm() == mm)) {
      throw new Refused(
          FIELD,
          "are in centimetres, from 10 to 200, so "
              + length.group()
              + " on line "
              + line
              + " cannot be right.");
    }
    Mark.Way way = length.group(1).equals("-") ? Mark.Way.DOWN : Mark.Way.UP;
    return new Mark(null, mm, length.group(3).isEmpty() ? way : Mark.Way.UNKNOWN, 1);
  }

  private static Mark with(Mark mark, String word, int line) {
    if (REPEATS.matcher(word).matches()) {
      return new Mark(
          mark.time(), mark.lengthMm(), mark.direction(), Integer.parseInt(word.substring(1)));
    }
    LocalTime time = word.contains(":") && mark.time() == null ? time(word) : null;
    if (time == null) {
      throw unreadable(word, line);
    }
    return new Mark(time, mark.lengthMm(), mark.direction(), mark.count());
  }

  /** A time such as 14:05, 14:05:30 or 1405, or null for any other text. */
  static @Nullable LocalTime time(String text) {
    Matcher time = Pattern.compile("([01]?\\d|2[0-3]):?([0-5]\\d)(?::([0-5]\\d))?").matcher(text);
    return time.matches()
        ? LocalTime.of(
            Integer.parseInt(time.group(1)),
            Integer.parseInt(time.group(2)),
            time.group(3) == null ? 0 : Integer.parseInt(time.group(3)))
        : null;
  }

  private static Refused unreadable(String word, int line) {
    return new Refused(
        FIELD,
        "include '"
            + word.substring(0, Math.min(20, word.length()))
            + "' on line "
            + line
            + ", which is not a length, a repeat count or a time.");
  }

  /** One fish, as {@link #read} takes it back. */
  static String write(Mark mark) {
    return (mark.direction() == Mark.Way.DOWN ? "-" : "")
        + Words.plain(mark.lengthMm() / 10.0)
        + (mark.direction() == Mark.Way.UNKNOWN ? "?" : "")
        + (mark.count() > 1 ? " x" + mark.count() : "")
        + (mark.time() == null ? "" : " " + mark.time());
  }
}
