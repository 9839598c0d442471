package org.towerlog.app.features.sonar.files;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.store.Refused;

/** A text export: its header of keys and values, its row of headings, and the lines below. */
final class ExportText {
  private static final Pattern KEY = Pattern.compile("([^=:\\t]{1,40})[=:\\t][\\s=:]*(.*)");

  final List<String> lines;
  private final Map<String, String> header = new HashMap<>();

  /** The place of the row of headings, or the number of lines if there is none. */
  final int headingsAt;

  ExportText(String text) {
    lines = text.replace('\u00a0', ' ').lines().toList();
    int at = 0;
    for (; at < lines.size() && !isHeadings(lines.get(at)); at++) {
      Matcher entry = KEY.matcher(lines.get(at).strip());
      if (entry.matches()) {
        header.putIfAbsent(Heading.key(entry.group(1)), entry.group(2));
      }
    }
    headingsAt = at;
  }

  private static boolean isHeadings(String line) {
    Set<String> words =
        Set.copyOf(Arrays.asList(line.strip().toLowerCase(Locale.ROOT).split("\\s+")));
    return (words.contains("dir") && words.contains("time"))
        || (words.contains("direction") && words.contains("ping"));
  }

  boolean has(String key) {
    return header.containsKey(Heading.key(key));
  }

  /** The value of a key of the header; empty if there is none. */
  String get(String key) {
    return header.getOrDefault(Heading.key(key), "");
  }

  boolean hasHeadings() {
    return headingsAt < lines.size();
  }

  /** A refusal, to be thrown, that names the line by its place and quotes the value. */
  static Refused refuse(int at, String column, String value, String cause) {
    String shown = value.length() > 40 ? value.substring(0, 40) + "..." : value;
    return new Refused(
        "line %d, column %s has \"%s\": %s.".formatted(at + 1, column, shown, cause));
  }
}
