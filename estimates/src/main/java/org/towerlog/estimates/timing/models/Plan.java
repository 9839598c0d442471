package org.towerlog.estimates.timing.models;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.towerlog.estimates.timing.Passage;

/**
 * What a backtest hides.
 *
 * @param from the first date of each year that is used at all
 * @param to the last
 * @param firstGap where the first hidden block starts; the next starts where it ends
 * @param lastGap the last date on which one may start
 * @param gapLengths the blocks' lengths in days
 * @param outlooks the dates after which all is hidden
 * @param daysNeeded the direct days that a year needs to be tested
 */
public record Plan(
    MonthDay from,
    MonthDay to,
    MonthDay firstGap,
    MonthDay lastGap,
    List<Integer> gapLengths,
    List<MonthDay> outlooks,
    int daysNeeded) {

  /** The Chena and Salcha season, 23 June to 15 August, is this many days long. */
  public static final int USUAL_LENGTH = 54;

  public Plan {
    gapLengths = List.copyOf(gapLengths);
    outlooks = List.copyOf(outlooks);
    if (!from.isBefore(to) || gapLengths.stream().anyMatch(days -> days < 1)) {
      throw new IllegalArgumentException(
          "A backtest needs dates in order, and gaps of a day or more");
    }
  }

  /**
   * The usual plan, stretched to fit the dates. From 23 June to 15 August it hides blocks of 3 and
   * 7 days that start from 1 July to 4 August, and looks ahead from 10, 15 and 20 July.
   */
  public static Plan between(MonthDay from, MonthDay to) {
    LocalDate first = from.atYear(2001);
    double stretch = ChronoUnit.DAYS.between(first, to.atYear(2001)) / (USUAL_LENGTH - 1.0);
    IntFunction<MonthDay> day = days -> MonthDay.from(first.plusDays(Math.round(days * stretch)));
    return new Plan(
        from,
        to,
        day.apply(8),
        day.apply(42),
        List.of(3, 7),
        List.of(day.apply(17), day.apply(22), day.apply(27)),
        (int) Math.round(25 * Math.min(1, stretch)));
  }

  boolean covers(LocalDate date) {
    return !MonthDay.from(date).isBefore(from) && !MonthDay.from(date).isAfter(to);
  }

  /**
   * The trials that a year allows: every block seen in full, and each outlook with days on both
   * sides.
   */
  List<Trial> trials(int year, Passage season) {
    List<Trial> trials = new ArrayList<>();
    NavigableSet<LocalDate> seen = season.own().fish().navigableKeySet();
    for (int length : gapLengths) {
      for (LocalDate start = firstGap.atYear(year);
          !start.isAfter(lastGap.atYear(year));
          start = start.plusDays(length)) {
        List<LocalDate> block = start.datesUntil(start.plusDays(length)).toList();
        if (seen.containsAll(block)) {
          trials.add(new Trial(new Task.Gap(length), season.own(), season.hiding(block), block));
        }
      }
    }
    for (MonthDay outlook : outlooks) {
      LocalDate asOf = outlook.atYear(year);
      List<LocalDate> later = List.copyOf(seen.tailSet(asOf, false));
      if (!later.isEmpty() && later.size() < seen.size()) {
        trials.add(
            new Trial(
                new Task.Ahead(outlook),
                season.own(),
                season.only(date -> !date.isAfter(asOf)),
                later));
      }
    }
    return trials;
  }

  List<Task> tasks() {
    return Stream.<Task>concat(
            gapLengths.stream().map(Task.Gap::new), outlooks.stream().map(Task.Ahead::new))
        .distinct()
        .toList();
  }
}
