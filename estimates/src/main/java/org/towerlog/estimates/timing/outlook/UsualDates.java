package org.towerlog.estimates.timing.outlook;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.timing.DirectDays;

/** The part of the year in which a river's run is usually seen. */
public record UsualDates(MonthDay first, MonthDay last) {
  private static final int MOST_YEARS_ASKED = 3;

  /**
   * From the first to the last date by which, and after which, three years saw fish; with under six
   * years of history, half of them. So one stray fish does not stretch the season.
   *
   * @return null if no year saw a fish
   */
  public static @Nullable UsualDates of(DirectDays history) {
    DirectDays withFish = history.only(date -> history.fish().getOrDefault(date, 0.0) > 0);
    List<NavigableMap<LocalDate, Double>> years =
        withFish.years().stream().map(year -> withFish.in(year).fish()).toList();
    if (years.isEmpty()) {
      return null;
    }
    int asked = Math.min(MOST_YEARS_ASKED, (years.size() + 1) / 2);
    return new UsualDates(
        years.stream().map(year -> MonthDay.from(year.firstKey())).sorted().toList().get(asked - 1),
        years.stream()
            .map(year -> MonthDay.from(year.lastKey()))
            .sorted()
            .toList()
            .get(years.size() - asked));
  }
}
