package org.towerlog.store.site;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towerlog.store.Refused;

/**
 * The hours of the clock in which a site counts. They may run past midnight, as 20 to 6 does.
 *
 * @param from the first hour counted, 0 to 23
 * @param to the hour at which counting stops, 1 to 24. It is not itself counted.
 */
public record CountingHours(int from, int to) {
  public static final CountingHours ALL = new CountingHours(0, 24);

  private static final int FEWEST = 2;
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,2})(?::00)?\\s*(?:-|–|to)\\s*(\\d{1,2})(?::00)?");

  public CountingHours {
    if (from < 0 || from > 23 || to < 0 || to > 24 || from == to) {
      throw new Refused(
          "hours", "must be two different hours such as 4-24, not " + from + "-" + to + ".");
    }
    to = to == 0 ? 24 : to;
    if (Math.floorMod(to - from - 1, 24) + 1 < FEWEST) {
      throw new Refused("hours", "must cover at least " + FEWEST + " hours of the day.");
    }
  }

  /** Reads a range such as {@code 4-24} or {@code 04:00 to 24:00}. */
  public static CountingHours parse(String text) {
    Matcher range = RANGE.matcher(text.strip());
    if (!range.matches()) {
      throw new Refused(
          "hours", "must be a range of whole hours such as 4-24, not '" + text + "'.");
    }
    return new CountingHours(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)));
  }

  public boolean contains(int hour) {
    return from < to ? hour >= from && hour < to : hour >= from || hour < to;
  }

  public boolean aroundTheClock() {
    return equals(ALL);
  }

  /** Such as "04:00 to 24:00". */
  public String inWords() {
    return (from < 10 ? "0" : "") + from + ":00 to " + (to < 10 ? "0" : "") + to + ":00";
  }

  /** As {@link #parse} reads it. */
  @Override
  public String toString() {
    return from + "-" + to;
  }
}
