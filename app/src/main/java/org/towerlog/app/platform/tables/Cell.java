package org.towerlog.app.platform.tables;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.formats.Line;
import org.towerlog.app.platform.tables.spelling.WrittenDate;
import org.towerlog.app.platform.tables.spelling.WrittenNumber;
import org.towerlog.app.platform.tables.spelling.WrittenTime;
import org.towerlog.store.Refused;

/** One cell. Each way of reading it gives a certain value, or refuses and says where and why. */
public final class Cell {
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "nd", "#n/a", "nan", "null", ".", "-", "--", "---", "–", "—");
  private static final int LONGEST_MARK = 4;
  static final int SHOWN = 60;

  private final Column column;
  private final Line line;

  Cell(Column column, Line line) {
    this.column = column;
    this.line = line;
  }

  /**
   * The text, trimmed. A workbook's dates read as 2024-07-01, and its times as 15:00:00. The
   * apostrophe that keeps a spreadsheet from running a text as a formula is dropped.
   */
  public String text() {
    if (column.holds(line, Line.NO_RESULT)) {
      throw refuse(
          "this formula was saved without its result. Open the workbook in a spreadsheet and save"
              + " it again");
    }
    String text = column.text(line);
    boolean guarded =
        text.length() > 1 && text.charAt(0) == '\'' && "=+-@".indexOf(text.charAt(1)) >= 0;
    return guarded ? text.substring(1) : text;
  }

  /** The text as the file has it, whatever the user said that it means. */
  public String asWritten() {
    return line.text(column.index());
  }

  /** Whether the cell is empty or holds only spaces. */
  public boolean isBlank() {
    return column.text(line).isEmpty();
  }

  /** Whether the cell is blank or holds a mark for "no value", such as NA, "--" or ".". */
  public boolean isMissing() {
    return isMissing(column.text(line));
  }

  /** Whether a text is empty or a mark for "no value". */
  public static boolean isMissing(String text) {
    return text.length() <= LONGEST_MARK && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  public boolean isNumber() {
    return WrittenNumber.of(column.text(line)).isNumber();
  }

  public int whole() {
    double value = number(true);
    if (value != Math.rint(value)) {
      throw refuse("this is not a whole number");
    }
    if (Math.abs(value) > Integer.MAX_VALUE) {
      throw refuse("this number is too large");
    }
    return (int) value;
  }

  /** A whole number from {@code least} to {@code most}, both included. */
  public int whole(int least, int most) {
    int value = whole();
    if (value < least || value > most) {
      throw refuse("this must be from " + least + " to " + most);
    }
    return value;
  }

  /** Null if the cell {@link #isMissing}. */
  public @Nullable Integer wholeOrNull() {
    return isMissing() ? null : whole();
  }

  public double decimal() {
    return number(false);
  }

  /** Null if the cell {@link #isMissing}. */
  public @Nullable Double decimalOrNull() {
    return isMissing() ? null : decimal();
  }

  private double number(boolean whole) {
    String text = required("a number");
    return column.holds(line, Line.NUMBER)
        ? Double.parseDouble(text)
        : column.numbers().read(this, WrittenNumber.of(text), whole);
  }

  /** Whether the cell is spelled like a date. Reading it may still refuse, as for 31 June. */
  public boolean isDate() {
    return column.written(column.text(line)) != null;
  }

  /** Whether the cell is a date with a year, so that {@link #date()} needs none. */
  public boolean hasYear() {
    WrittenDate date = column.written(column.text(line));
    return date != null && date.hasYear();
  }

  /** A date that has its own year. Any time after it is ignored. */
  public LocalDate date() {
    WrittenDate date = writtenDate();
    if (!date.hasYear()) {
      throw refuse("this date has no year");
    }
    return column.dates().read(this, date, WrittenDate.LEAP_YEAR);
  }

  /**
   * A date, in {@code yearIfNone} if it shows no year of its own. A workbook's date formatted as
   * 23-Jun shows none: the spreadsheet gave it the year in which it was typed.
   */
  public LocalDate date(int yearIfNone) {
    return column.holds(line, Line.YEAR_HIDDEN)
        ? dateIn(yearIfNone)
        : column.dates().read(this, writtenDate(), yearIfNone);
  }

  /** The day and month in {@code year}, whatever year the cell has. */
  public LocalDate dateIn(int year) {
    MonthDay day = monthDay();
    if (!day.isValidYear(year)) {
      throw refuse("there is no such day in " + year);
    }
    return day.atYear(year);
  }

  public MonthDay monthDay() {
    return MonthDay.from(column.dates().read(this, writtenDate(), WrittenDate.LEAP_YEAR));
  }

  private WrittenDate writtenDate() {
    WrittenDate date = column.written(required("a date"));
    if (date == null) {
      throw refuse("this is not a date. Write it as 2024-07-01 or 1-Jul-2024");
    }
    return date;
  }

  /** A time of day, on the 24-hour clock unless it says AM or PM. Any date before it is ignored. */
  public LocalTime time() {
    return time(text());
  }

  /** As {@link #time()}, for a part of the cell's text. */
  public LocalTime time(String part) {
    required("a time");
    LocalTime time = WrittenTime.of(part);
    if (time == null) {
      throw refuse("this is not a time of day. Write it as 15:00 or 3:00 PM");
    }
    return time;
  }

  /** An hour of the day, written as 0 to 23 or as a time on the hour: 7:00, 0700, 7 PM. */
  public int hour() {
    if (required("an hour").length() < 3 || text().matches("\\d\\d?[.,]0+")) {
      return whole(0, 23);
    }
    LocalTime time = time();
    if (time.getMinute() != 0 || time.getSecond() != 0) {
      throw refuse("this time is not on the hour");
    }
    return time.getHour();
  }

  private String required(String what) {
    if (isBlank()) {
      throw refuse(what + " is needed here");
    }
    return text();
  }

  /** The file, tab, row and column, as a message names them. */
  public String where() {
    return column.sheet().where() + ", row " + line.number() + ", " + column.label();
  }

  /** The place and the value, for a list of oddities. */
  public String describe() {
    if (column.index() == Column.ABSENT) {
      return column.sheet().where() + " has no " + column.label();
    }
    return where() + (isBlank() ? " is blank" : " has \"" + shortened(column.text(line)) + "\"");
  }

  /** The place, the value and the cause in one line, for a warning. */
  public String describe(String cause) {
    return describe() + ": " + sentence(cause);
  }

  /** A refusal, to be thrown, that names the file, tab, row, column and value. */
  public Refused refuse(String cause) {
    return new Refused(describe(cause));
  }

  static String sentence(String cause) {
    return cause.endsWith(".") || cause.endsWith("?") ? cause : cause + ".";
  }

  /** A text that is safe to show in one line of a terminal. */
  public static String shortened(String text) {
    String start = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
    return start.replaceAll("\\p{Cc}", " ");
  }
}
