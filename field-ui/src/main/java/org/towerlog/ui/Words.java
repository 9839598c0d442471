package org.towerlog.ui;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Numbers, dates and names as people read them. What is unknown is said to be, never shown as 0.
 */
public final class Words {
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.US);
  private static final DateTimeFormatter WEEKDAY =
      DateTimeFormatter.ofPattern("EEE d MMM", Locale.US);
  private static final DateTimeFormatter FULL =
      DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.US);
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.US);

  private Words() {}

  /** A number of fish, to the nearest one: 1,525. */
  public static String fish(@Nullable Number value) {
    return number(value, 0);
  }

  public static String number(@Nullable Number value, int decimals) {
    if (value == null || !Double.isFinite(value.doubleValue())) {
      return "unknown";
    }
    StringBuilder text = new StringBuilder(rounded(value, decimals).toPlainString());
    int firstDigit = text.charAt(0) == '-' ? 1 : 0;
    int point = decimals > 0 ? text.indexOf(".") : text.length();
    for (int i = point - 3; i > firstDigit; i -= 3) {
      text.insert(i, ',');
    }
    return text.toString();
  }

  /** A number as one would type it, with at most two decimals: 12 or 12.5. Empty for null. */
  public static String plain(@Nullable Number value) {
    return value == null ? "" : rounded(value, 2).stripTrailingZeros().toPlainString();
  }

  private static BigDecimal rounded(Number value, int decimals) {
    return BigDecimal.valueOf(value.doubleValue()).setScale(decimals, RoundingMode.HALF_UP);
  }

  /** A share of one, as 37%. */
  public static String percent(@Nullable Double share) {
    return share == null ? "unknown" : number(100 * share, 0) + "%";
  }

  /** Three significant figures: a forecast is not good to the last fish. */
  public static String rough(double fish) {
    return fish(BigDecimal.valueOf(fish).round(new MathContext(3)));
  }

  /** A chance from draws, which cannot show that anything is certain. */
  public static String chance(double share) {
    return share < 0.01 ? "under 1%" : share > 0.99 ? "over 99%" : percent(share);
  }

  public static String range(double lower, double upper) {
    return fish(lower) + " to " + fish(upper);
  }

  /** "1 day" or "3 days". */
  public static String count(long number, String noun) {
    return fish(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** A species, section or station at the start of a label: Chinook. */
  public static String name(String id) {
    return id.isEmpty() ? id : Character.toUpperCase(id.charAt(0)) + id.substring(1);
  }

  /** 07:00. */
  public static String hour(int hour) {
    return (hour < 10 ? "0" : "") + hour + ":00";
  }

  /** 5 Jul. */
  public static String day(LocalDate date) {
    return DAY.format(date);
  }

  /** Fri 5 Jul. */
  public static String weekday(LocalDate date) {
    return WEEKDAY.format(date);
  }

  /** Friday 5 July 2024. */
  public static String fullDate(LocalDate date) {
    return FULL.format(date);
  }

  /** 5 Jul 2024, 14:20. */
  public static String moment(Instant instant, ZoneId zone) {
    return MOMENT.format(instant.atZone(zone));
  }

  /** Dates in order, with runs joined: "5 Jul to 9 Jul, 12 Jul". */
  public static String days(List<LocalDate> dates) {
    return runs(dates, date -> date.plusDays(1), Words::day);
  }

  /** Hours in order, with runs joined: "02:00 to 05:00, 09:00". */
  public static String hours(List<Integer> hours) {
    return runs(hours, hour -> hour + 1, Words::hour);
  }

  private static <T> String runs(List<T> items, UnaryOperator<T> next, Function<T, String> word) {
    StringJoiner text = new StringJoiner(", ");
    int start = 0;
    for (int i = 0; i < items.size(); i++) {
      if (i + 1 == items.size() || !items.get(i + 1).equals(next.apply(items.get(i)))) {
        text.add(
            (start == i ? "" : word.apply(items.get(start)) + " to ") + word.apply(items.get(i)));
        start = i + 1;
      }
    }
    return text.toString();
  }
}
