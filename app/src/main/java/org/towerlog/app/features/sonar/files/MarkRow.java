package org.towerlog.app.features.sonar.files;

import java.time.LocalTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.store.sonar.Mark;

/** One space-separated row of an ARISFish or DIDSON export, with its words under their headings. */
final class MarkRow {
  private static final int WORDS_OF_A_POSITION = 5;

  private final Map<String, String> cells = new HashMap<>();
  private final int at;

  /** The headings are keys, as {@link #headings} gives them. */
  MarkRow(List<String> headings, String line, int at) {
    this.at = at;
    String[] words = line.strip().split("\\s+", -1);
    int next = 0;
    for (String heading : headings) {
      if (next >= words.length) {
        break;
      }
      cells.putIfAbsent(heading, words[next]);
      next += width(heading, words, next);
    }
  }

  /** The headings' keys. A unit in brackets belongs to the word before it. */
  static List<String> headings(String line) {
    return Arrays.stream(line.strip().split("\\s+(?![\\s(])")).map(Heading::key).toList();
  }

  private static int width(String heading, String[] words, int from) {
    if (heading.equals("latitude") || heading.equals("longitude")) {
      return words[from].matches("[NSEW]") ? WORDS_OF_A_POSITION : 1;
    }
    int end = from;
    while (heading.equals("motion") && end < words.length && Spelling.number(words[end]) == null) {
      end++;
    }
    return heading.equals("motion") ? end - from : 1;
  }

  Mark mark(LengthUnit unit) {
    Mark.Way direction = Spelling.direction(cell("dir"));
    if (direction == null) {
      throw ExportText.refuse(at, "Dir", cell("dir"), "this must be Up, Down or ??");
    }
    LocalTime time = Spelling.time(cell("time"));
    if (time == null) {
      throw ExportText.refuse(
          at, "Time", cell("time"), "this is not a time. The file may have been cut short");
    }
    Double length =
        Spelling.noNumber(cell("lcm")) ? Double.valueOf(0) : Spelling.number(cell("lcm"));
    if (length == null || length < 0 || unit.toMm(length) > Mark.LONGEST_MM) {
      throw ExportText.refuse(at, "L(cm)", cell("lcm"), "this is not a fish's length");
    }
    return new Mark(
        time, unit.toMm(length), direction, Math.max(1, Objects.requireNonNullElse(whole("n"), 1)));
  }

  @Nullable Integer whole(String heading) {
    return cell(heading).matches("\\d{1,9}") ? Integer.valueOf(cell(heading)) : null;
  }

  String cell(String heading) {
    return cells.getOrDefault(heading, "");
  }
}
