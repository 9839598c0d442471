package org.towerlog.app.escapement;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.escapement.years.Runs;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.Claim;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.season.Shortfall;
import org.towerlog.estimates.season.Total;

/**
 * All that a verdict rests on besides the season's days.
 *
 * @param wentDown the days on which fish were seen going downstream
 * @param countedHoursOnly whether some hours of the day are never counted, and are left out
 */
record Circumstances(
    SeasonKey key,
    Claim.Ends ends,
    Verdict.Stage stage,
    Set<LocalDate> wentDown,
    boolean countedHoursOnly) {
  private static final int RUNNING_DAYS = 10;

  static Circumstances of(
      Workspace workspace, SeasonKey key, Choices choices, Season season, boolean countingToday) {
    LocalDate today = workspace.today(key.site(), key.year());
    boolean accepted = Closings.accepted(workspace, key);
    boolean start = accepted || choices.from() != null;
    boolean end = accepted || (choices.to() != null && choices.to().isBefore(today));
    // Other years are read only when they can change the verdict.
    boolean quiet =
        !end && Claim.of(season, season.total(), new Claim.Ends(start, false, null)).reportable();
    Claim.Ends ends =
        new Claim.Ends(start, end, quiet ? Runs.earliestMiddle(workspace, key) : null);

    LocalDate last =
        choices.to() != null
            ? choices.to()
            : DirectSeasons.plan(workspace, key.site(), key.year()).to();
    boolean recent =
        countingToday
            || season.days().stream()
                .anyMatch(day -> day.date().isAfter(today.minusDays(RUNNING_DAYS)));
    Verdict.Stage stage = Verdict.Stage.STOPPED;
    if (Closings.isClosed(workspace, key.site(), key.year())) {
      stage = Verdict.Stage.CLOSED;
    } else if (recent && (last == null || !last.isBefore(today))) {
      stage = Verdict.Stage.COUNTING;
    }
    return new Circumstances(
        key,
        ends,
        stage,
        wentDown(workspace, key, season),
        HourCautions.countedHoursOnly(workspace, key, season));
  }

  private static Set<LocalDate> wentDown(Workspace workspace, SeasonKey key, Season season) {
    TowerLog log = TowerLog.of(workspace, key.site(), key.year());
    Set<LocalDate> dates = new HashSet<>();
    for (Day day : season.days()) {
      boolean seen =
          log.on(day.date()).stream()
              .map(count -> count.value().fish().get(key.species()))
              .anyMatch(fish -> fish != null && fish.down() > 0);
      if (seen || (day.estimate() != null && day.estimate().value() < 0)) {
        dates.add(day.date());
      }
    }
    return dates;
  }

  /** As they were before the season's last day. */
  Circumstances underWay() {
    return new Circumstances(
        key,
        new Claim.Ends(ends.startAccepted(), false, ends.earliestMiddle()),
        Verdict.Stage.COUNTING,
        wentDown,
        countedHoursOnly);
  }

  Verdict verdict(Season season, Total total) {
    Claim claim = Claim.of(season, total, ends);
    return new Verdict(
        key,
        claim,
        claim.has(Shortfall.TOO_MUCH_MODELLED) ? null : readable(total.interval90(), season.days()),
        stage,
        Reasons.of(claim, total, stage == Verdict.Stage.COUNTING),
        Seasons.imported(season),
        countedHoursOnly);
  }

  /** An interval of some days' fish. It stays above zero unless fish went down on one of them. */
  @Nullable Interval readable(@Nullable Interval interval, List<Day> days) {
    return interval == null || days.stream().map(Day::date).anyMatch(wentDown::contains)
        ? interval
        : interval.notBelow(0);
  }
}
