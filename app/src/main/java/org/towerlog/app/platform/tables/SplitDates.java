package org.towerlog.app.platform.tables;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towerlog.app.platform.tables.formats.Line;

/** Makes one column of dates from those of the year, the month and the day. */
final class SplitDates {
  private static final Pattern WHOLE = Pattern.compile("(\\d{1,4})(?:[.,]0+)?");

  private SplitDates() {}

  static Column join(Columns columns) {
    Column year = columns.first(Headings.YEAR);
    Column month = columns.first(Headings.MONTH);
    Column day = columns.first(Headings.DAY);
    if (month.index() == Column.ABSENT || day.index() == Column.ABSENT) {
      Column ordinal = columns.first(Headings.DAY_OF_YEAR);
      return joined(columns, ordinal, line -> ofYear(year.text(line), ordinal.text(line)));
    }
    return joined(columns, day, line -> date(year.text(line), month.text(line), day.text(line)));
  }

  private static Column joined(Columns columns, Column day, Function<Line, String> text) {
    return new Column(columns, day.index(), day.heading(), Map.of(), text).computed();
  }

  /** The month is named, so that the order is in no doubt. What is no date stays unreadable. */
  private static String date(String year, String month, String day) {
    int number = whole(month);
    String name = number >= 1 && number <= 12 ? Month.of(number).name().substring(0, 3) : month;
    return day.isEmpty() && month.isEmpty()
        ? ""
        : (plain(day)
                + " "
                + (number > 12 || day.isEmpty() ? "month " : "")
                + name
                + " "
                + plain(year))
            .strip();
  }

  private static String ofYear(String year, String day) {
    int number = whole(day);
    boolean exists = whole(year) > 0 && number >= 1 && number <= Year.of(whole(year)).length();
    return exists ? LocalDate.ofYearDay(whole(year), number).toString() : day;
  }

  private static String plain(String text) {
    Matcher whole = WHOLE.matcher(text);
    return whole.matches() ? whole.group(1) : text;
  }

  private static int whole(String text) {
    Matcher whole = WHOLE.matcher(text);
    return whole.matches() ? Integer.parseInt(whole.group(1)) : -1;
  }
}
