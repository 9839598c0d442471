package org.towerlog.sync;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * The revisions of one site whose path starts with a prefix. A revision's path is its period,
 * padded to ten characters, and then its id. So longer prefixes select a year, a month, a day, a
 * sixteenth of a day's revisions, and at last one revision.
 */
record Branch(String site, String prefix) {
  /** The length of a whole path. */
  static final int LEAF = 42;

  private static final int YEAR = 4;
  private static final int MONTH = 7;
  private static final int DAY = 10;
  private static final Pattern PREFIX = Pattern.compile("[ -}]{0," + LEAF + "}");

  /** Sorts after every character of a period or an id. */
  private static final String LAST = "~";

  Branch {
    Require.id("site", site);
    if (!PREFIX.matcher(prefix).matches()) {
      throw new Refused("A sync message names a period that cannot exist.");
    }
  }

  static Branch root(String site) {
    return new Branch(site, "");
  }

  static String path(String period, String id) {
    return (period + " ".repeat(DAY)).substring(0, DAY) + id;
  }

  static String period(String path) {
    return path.substring(0, Math.min(DAY, path.length())).stripTrailing();
  }

  static String id(String path) {
    return path.substring(Math.min(DAY, path.length()));
  }

  boolean isRoot() {
    return prefix.isEmpty();
  }

  /** The length of the prefixes one level down. */
  int childLength() {
    return IntStream.of(YEAR, MONTH, DAY)
        .filter(length -> length > prefix.length())
        .findFirst()
        .orElse(Math.min(LEAF, prefix.length() + 1));
  }

  String lastPeriod() {
    boolean onePeriod = prefix.length() >= DAY || prefix.endsWith(" ");
    return onePeriod ? period(prefix) : prefix + LAST;
  }

  String lastId() {
    return id(prefix) + LAST;
  }
}
