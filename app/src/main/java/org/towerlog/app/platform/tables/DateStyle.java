package org.towerlog.app.platform.tables;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.spelling.DateOrder;
import org.towerlog.app.platform.tables.spelling.WrittenDate;

/** Settles, for one column, whether 7/1/24 has the day, the month or the year first. */
final class DateStyle {
  private static final DateTimeFormatter SPELLED =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

  private final boolean told;
  private final Set<DateOrder> possible = EnumSet.allOf(DateOrder.class);

  DateStyle(@Nullable DateOrder hint, Stream<@Nullable WrittenDate> column) {
    told = hint != null;
    if (hint != null) {
      possible.retainAll(Set.of(hint));
      return;
    }
    Map<DateOrder, Set<Integer>> years = new EnumMap<>(DateOrder.class);
    column.filter(Objects::nonNull).forEach(date -> learn(date, years));
    if (possible.contains(DateOrder.YMD) && possible.size() > 1 && !years.isEmpty()) {
      // A day taken for a year scatters one season over many years.
      ToIntFunction<DateOrder> spread = order -> years.getOrDefault(order, Set.of()).size();
      int least = possible.stream().mapToInt(spread).min().orElseThrow();
      possible.removeIf(order -> spread.applyAsInt(order) > least);
    }
  }

  private void learn(WrittenDate date, Map<DateOrder, Set<Integer>> years) {
    if (date.orders().size() == 1) {
      return;
    }
    Map<DateOrder, LocalDate> readings = readings(date, date.orders(), WrittenDate.LEAP_YEAR);
    if (!readings.isEmpty()) {
      possible.retainAll(readings.keySet());
      readings.forEach(
          (order, day) -> years.computeIfAbsent(order, o -> new HashSet<>()).add(day.getYear()));
    }
  }

  LocalDate read(Cell cell, WrittenDate date, int yearIfNone) {
    Map<DateOrder, LocalDate> any = readings(date, date.orders(), yearIfNone);
    if (any.isEmpty()) {
      throw cell.refuse("there is no such date");
    }
    if (date.orders().size() == 1) {
      return any.values().iterator().next();
    }
    Map<DateOrder, LocalDate> readings = readings(date, possible, yearIfNone);
    if (readings.isEmpty()) {
      throw cell.refuse(
          told
              ? "this is not a date with the " + words(possible.iterator().next())
              : "some dates in this column have the day first and others the month. Write them"
                  + " all one way, such as 2024-07-01");
    }
    if (Set.copyOf(readings.values()).size() > 1) {
      throw cell.refuse(question(readings));
    }
    return readings.values().iterator().next();
  }

  private static Map<DateOrder, LocalDate> readings(
      WrittenDate date, Set<DateOrder> orders, int yearIfNone) {
    Map<DateOrder, LocalDate> readings = new EnumMap<>(DateOrder.class);
    for (DateOrder order : orders) {
      LocalDate day = date.in(order, yearIfNone);
      if (day != null) {
        readings.put(order, day);
      }
    }
    return readings;
  }

  private static String question(Map<DateOrder, LocalDate> readings) {
    return "this date is ambiguous: it could be "
        + readings.values().stream().map(SPELLED::format).collect(Collectors.joining(" or "))
        + ". Choose the date order: "
        + readings.keySet().stream()
            .map(o -> words(o) + " (--dates " + o.name().toLowerCase(Locale.ROOT) + ")")
            .collect(Collectors.joining(" or "));
  }

  private static String words(DateOrder order) {
    return switch (order) {
      case DMY -> "day first";
      case MDY -> "month first";
      case YMD -> "year first";
    };
  }
}
