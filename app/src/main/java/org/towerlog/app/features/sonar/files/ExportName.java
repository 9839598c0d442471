package org.towerlog.app.features.sonar.files;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.sonar.Make;

/**
 * What the name of an export says: {@code FCe_<text>_<date>_<time><settings>_ID_<editor>.txt} from
 * ARISFish, or {@code FC_[CSOT_]<date>_<time>_<HF|LF>_P<n>.txt} from DIDSON.
 *
 * @param name without its folder
 */
record ExportName(String name) {
  private static final Pattern DATE_AND_TIME =
      Pattern.compile(
          "(\\d{4})-(\\d\\d)-(\\d\\d)(?:_([01]\\d|2[0-3])([0-5]\\d)([0-5]\\d)(?!\\d))?");
  private static final Pattern EDITOR = Pattern.compile("(?i)_ID_(.*?)(?:\\.txt)?$");
  private static final Pattern NUMBER = Pattern.compile("#(\\d{1,9})");

  static ExportName of(String path) {
    return new ExportName(
        path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1));
  }

  @Nullable LocalDate date() {
    MatchResult stamp = stamp();
    try {
      return stamp == null ? null : LocalDate.of(part(stamp, 1), part(stamp, 2), part(stamp, 3));
    } catch (DateTimeException e) {
      return null;
    }
  }

  @Nullable LocalTime time() {
    MatchResult stamp = stamp();
    return stamp == null || stamp.group(4) == null
        ? null
        : LocalTime.of(part(stamp, 4), part(stamp, 5), part(stamp, 6));
  }

  @Nullable String editor() {
    Matcher editor = EDITOR.matcher(name);
    return editor.find() && !editor.group(1).isBlank() ? editor.group(1) : null;
  }

  /** Whether the name numbers the recording, as in {@code #012}, in place of giving its time. */
  boolean numbered() {
    return time() == null && NUMBER.matcher(name).find();
  }

  /** What tells a recording with no time from the day's others, whoever edited it. */
  String label() {
    Matcher number = NUMBER.matcher(name);
    if (number.find()) {
      return number.group(1);
    }
    String plain = EDITOR.matcher(name).replaceFirst("").toLowerCase(Locale.ROOT);
    return UUID.nameUUIDFromBytes(plain.getBytes(StandardCharsets.UTF_8))
        .toString()
        .substring(0, 8);
  }

  @Nullable Make make() {
    if (startsWith("FCe_")) {
      return Make.ARIS;
    }
    return startsWith("FC_") ? Make.DIDSON : null;
  }

  /**
   * Whether empty frames were cut from the recording, so that it covers more time than it holds.
   */
  boolean condensed() {
    return name.toUpperCase(Locale.ROOT).contains("CSOT");
  }

  private boolean startsWith(String start) {
    return name.regionMatches(true, 0, start, 0, start.length());
  }

  /** The last date in the name: the free text before it may hold another. */
  private @Nullable MatchResult stamp() {
    return DATE_AND_TIME
        .matcher(name)
        .results()
        .reduce((a, b) -> b.group(4) == null && a.group(4) != null ? a : b)
        .orElse(null);
  }

  private static int part(MatchResult stamp, int group) {
    return Integer.parseInt(stamp.group(group));
  }
}
