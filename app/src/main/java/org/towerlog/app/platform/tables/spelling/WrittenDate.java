package org.towerlog.app.platform.tables.spelling;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a date as they were written.
 *
 * @param third the last part, or {@link #NONE} if there are only two
 * @param orders the orders that the spelling allows: one for 2024-07-01 or 1-Jul, more for 7/1/24
 */
public record WrittenDate(int first, int second, int third, Set<DateOrder> orders) {
  public static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  /** Stands in for a year that does not matter, so that 29 February is a day. */
  public static final int LEAP_YEAR = 2000;

  private static final int NONE = -1;
  private static final int LONGEST = 60;
  private static final Pattern TIME_AFTER =
      Pattern.compile("(?:,?\\h+|(?<=\\d)t)\\d{1,2}:\\d\\d.*$");
  private static final Pattern WEEKDAY =
      Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,?\\h+");
  private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern SERIAL = Pattern.compile("([1-7]\\d{4})(?:[.,]\\d+)?");
  private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern NUMBERS =
      Pattern.compile("(\\d{1,4})([-/._]|\\.?\\h)(\\d{1,2})(?:\\2(\\d{4}|\\d{1,2}))?\\.?");
  private static final String GAP = "[-/.,\\h]*+";
  private static final String DAY = "(\\d{1,2})(?:st|nd|rd|th)?";
  private static final String YEAR = "'?(\\d{4}|\\d{2})";
  private static final Pattern DAY_FIRST =
      Pattern.compile(DAY + GAP + "(\\p{L}+)" + GAP + "(?:" + YEAR + ")?");
  private static final Pattern MONTH_FIRST =
      Pattern.compile("(\\p{L}+)" + GAP + DAY + "(?:[-/.,\\h]++" + YEAR + ")?");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})" + GAP + "(\\p{L}+)" + GAP + DAY);

  /** Null if the text is not spelled like a date. */
  public static @Nullable WrittenDate of(String written) {
    if (written.length() > LONGEST) {
      return null;
    }
    if (ISO.matcher(written).matches()) {
      return numbers(written.substring(0, 4), written.substring(5, 7), written.substring(8));
    }
    String text = written.toLowerCase(Locale.ROOT).replace('–', '-').replace('−', '-');
    text = WEEKDAY.matcher(TIME_AFTER.matcher(text).replaceFirst("")).replaceFirst("");
    Matcher m = NUMBERS.matcher(text);
    if (m.matches()) {
      return numbers(m.group(1), m.group(3), m.group(4));
    }
    if (m.usePattern(SERIAL).matches()) {
      LocalDate date = SERIAL_ZERO.plusDays(Integer.parseInt(m.group(1)));
      return new WrittenDate(
          date.getYear(), date.getMonthValue(), date.getDayOfMonth(), Set.of(DateOrder.YMD));
    }
    if (m.usePattern(COMPACT).matches()) {
      return numbers(m.group(1), m.group(2), m.group(3));
    }
    if (m.usePattern(DAY_FIRST).matches()) {
      return named(m.group(1), m.group(2), m.group(3));
    }
    if (m.usePattern(MONTH_FIRST).matches()) {
      return named(m.group(2), m.group(1), m.group(3));
    }
    return m.usePattern(YEAR_FIRST).matches() ? named(m.group(3), m.group(2), m.group(1)) : null;
  }

  private static @Nullable WrittenDate numbers(String a, String b, @Nullable String c) {
    Set<DateOrder> orders = EnumSet.of(DateOrder.DMY, DateOrder.MDY);
    if (a.length() == 4 && c != null && c.length() <= 2) {
      orders = EnumSet.of(DateOrder.YMD);
    } else if (a.length() > 2 || (c != null && c.length() == 1)) {
      return null;
    } else if (c != null && a.length() == 2 && b.length() == 2 && c.length() == 2) {
      orders.add(DateOrder.YMD);
    }
    return new WrittenDate(
        Integer.parseInt(a), Integer.parseInt(b), c == null ? NONE : Integer.parseInt(c), orders);
  }

  private static @Nullable WrittenDate named(String day, String name, @Nullable String year) {
    Month month = MonthNames.find(name);
    return month == null
        ? null
        : new WrittenDate(
            Integer.parseInt(day),
            month.getValue(),
            year == null ? NONE : Integer.parseInt(year),
            Set.of(DateOrder.DMY));
  }

  public boolean hasYear() {
    return third != NONE;
  }

  /** The date when read in one order, or null if there is no such date. */
  public @Nullable LocalDate in(DateOrder order, int yearIfNone) {
    if (!orders.contains(order)) {
      return null;
    }
    int year = hasYear() ? fullYear(order == DateOrder.YMD ? first : third) : yearIfNone;
    int month = order == DateOrder.MDY ? first : second;
    int day =
        switch (order) {
          case DMY -> first;
          case MDY -> second;
          case YMD -> third;
        };
    boolean exists =
        year >= 1800
            && year < 2200
            && month >= 1
            && month <= 12
            && YearMonth.of(year, month).isValidDay(day);
    return exists ? LocalDate.of(year, month, day) : null;
  }

  /** Two digits stand for 1950 to 2049. */
  private static int fullYear(int year) {
    return year >= 100 ? year : year + (year < 50 ? 2000 : 1900);
  }
}
