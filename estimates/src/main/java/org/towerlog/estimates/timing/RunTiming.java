package org.towerlog.estimates.timing;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Season;

/**
 * The dates by which a run is described.
 *
 * @param firstFish run day 1: the first day on which fish were seen to pass upstream, net
 * @param quarter the first day by whose end a quarter of the run had passed; null until then, and
 *     so too the middle and three quarters
 * @param mayStop the day on which the stopping rule was first met: the third in a row after the
 *     middle that was watched and had no net upstream passage
 * @param quietDays how many such days in a row the season now ends with
 */
public record RunTiming(
    @Nullable LocalDate firstFish,
    @Nullable LocalDate quarter,
    @Nullable LocalDate middle,
    @Nullable LocalDate threeQuarters,
    @Nullable LocalDate mayStop,
    int quietDays) {

  /** The quiet days in a row that the stopping rule asks for. */
  public static final int QUIET_DAYS = 3;

  /** The timing of a finished season, whose days add up to the whole run. */
  public static RunTiming of(Season season) {
    return of(season.days(), season.days().stream().mapToDouble(RunTiming::fish).sum());
  }

  /**
   * The timing so far of a run that is expected to end at {@code wholeRun} fish. Judged by the fish
   * counted so far, the middle would always be past, and a lull in June would end the season.
   *
   * @param days consecutive days; one without an estimate adds nothing, and is not quiet
   */
  public static RunTiming of(List<Day> days, double wholeRun) {
    LocalDate firstFish =
        days.stream()
            .filter(day -> day.method().direct() && fish(day) > 0)
            .map(Day::date)
            .findFirst()
            .orElse(null);
    LocalDate middle = reached(days, wholeRun / 2);
    LocalDate mayStop = null;
    int quiet = 0;
    for (Day day : days) {
      boolean late = middle != null && day.date().isAfter(middle);
      quiet = late && day.method().direct() && fish(day) <= 0 ? quiet + 1 : 0;
      if (quiet == QUIET_DAYS && mayStop == null) {
        mayStop = day.date();
      }
    }
    return new RunTiming(
        firstFish,
        reached(days, wholeRun / 4),
        middle,
        reached(days, wholeRun * 3 / 4),
        mayStop,
        quiet);
  }

  /** The date's run day; null before the first fish. */
  public @Nullable Integer runDay(LocalDate date) {
    return firstFish == null || date.isBefore(firstFish)
        ? null
        : (int) ChronoUnit.DAYS.between(firstFish, date) + 1;
  }

  /** Whether the season now ends with enough quiet days for counting to stop. */
  public boolean mayStopNow() {
    return quietDays >= QUIET_DAYS;
  }

  private static @Nullable LocalDate reached(List<Day> days, double fish) {
    double sum = 0;
    for (Day day : days) {
      sum += fish(day);
      if (fish > 0 && sum >= fish) {
        return day.date();
      }
    }
    return null;
  }

  private static double fish(Day day) {
    return day.estimate() == null ? 0 : day.estimate().value();
  }
}
