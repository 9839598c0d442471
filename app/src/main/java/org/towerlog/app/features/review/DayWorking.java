package org.towerlog.app.features.review;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.HourCautions;
import org.towerlog.app.escapement.ProtocolWords;
import org.towerlog.app.escapement.SoFar;
import org.towerlog.app.escapement.tower.CountedDays;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.features.season.SeasonFigures;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.tower.Design;
import org.towerlog.estimates.tower.HourShares;
import org.towerlog.estimates.tower.HourlyCounts;
import org.towerlog.estimates.tower.Rules;
import org.towerlog.estimates.tower.TowerDays;
import org.towerlog.store.site.Protocol;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.review.Working;

/** A day's arithmetic in words, from the same values that gave the estimate. */
final class DayWorking {
  private DayWorking() {}

  static Working of(Workspace workspace, Escapement season, LocalDate date, LocalDate today) {
    SeasonKey key = season.key();
    Protocol protocol = key.site().protocol();
    HourlyCounts counts =
        TowerLog.of(workspace, key.site(), key.year()).counts(date, key.species());
    CountedDays counted = CountedDays.of(workspace, key);
    Design design = counted.design();
    ShiftWorking shifts = new ShiftWorking(counts, design);
    DataTable table = counts.anyUsable() ? shifts.table(protocol.gear().code()) : null;
    if (date.equals(today)) {
      return new Working(key.species(), soFar(season.today(), design, protocol), table, List.of());
    }
    if (!counts.anyUsable()) {
      return new Working(key.species(), source(season, date), null, List.of());
    }
    List<String> steps = new ArrayList<>();
    if (protocol.dayStart() > 0) {
      String start = Words.hour(protocol.dayStart());
      steps.add(
          "The day runs from %s on %s to %s on %s"
              .formatted(start, Words.day(date.minusDays(1)), start, Words.day(date)));
    }
    Estimate estimate = shifts.estimate();
    HourShares shares = counted.shares();
    if (shares != null
        && IntStream.range(0, 24).anyMatch(h -> design.counts(h) && !counts.usable(h))) {
      TimeOfDayWorking filled = new TimeOfDayWorking(counts, design, shares);
      table = filled.table();
      estimate = filled.estimate();
      steps.addAll(filled.steps());
    } else {
      steps.addAll(shifts.steps());
    }
    if (estimate != null) {
      steps.addAll(uncountedHours(estimate, design));
      if (estimate.variance() == null) {
        steps.add(
            oneShift(
                TowerDays.wholeDay(estimate, design).value(),
                counted.estimates(Rules.PUBLISHED).meanCv()));
      }
    }
    return new Working(key.species(), source(season, date), table, steps);
  }

  private static List<String> uncountedHours(Estimate counted, Design design) {
    String hours = HourCautions.hours(design, design.uncounted());
    if (design.uncountedShare() == 0) {
      return design.uncounted().isEmpty()
          ? List.of()
          : List.of(
              "Nobody counts "
                  + hours
                  + ", and no share is given for those hours, so their fish are left out.");
    }
    Estimate whole = TowerDays.wholeDay(counted, design);
    String rest = "(1 − " + BigDecimal.valueOf(design.uncountedShare()).toPlainString() + ")";
    String fish =
        "Fish in the whole day, with the share given for the hours %s = %s ÷ %s = %s"
            .formatted(hours, n(counted.value()), rest, n(whole.value()));
    return counted.se() == null
        ? List.of(fish)
        : List.of(
            fish,
            "That share is taken to have an SE of half itself, the same on every day, so SE = √(%s² + (%s × %s)²) ÷ %s = %s"
                .formatted(
                    Words.plain(counted.se()),
                    n(Math.abs(whole.value())),
                    BigDecimal.valueOf(design.uncountedShare() / 2).toPlainString(),
                    rest,
                    Words.plain(whole.se())));
  }

  private static String oneShift(double fish, @Nullable Double meanCv) {
    return meanCv == null
        ? "One shift gives no variance, and the season has no mean CV yet, so the SE is unknown."
        : "One shift gives no variance, so SE = the season's mean CV × fish = %s × %s = %s. That is the published rule, and it is usually too small; the fill by time of day measures this error."
            .formatted(Words.number(meanCv, 4), n(Math.abs(fish)), n(Math.abs(meanCv * fish)));
  }

  private static String soFar(@Nullable SoFar today, Design design, Protocol protocol) {
    String rule =
        " The day gets its estimate, and joins the season, after "
            + ProtocolWords.dayEnd(protocol)
            + ".";
    return today == null
        ? "There is no usable count yet." + rule
        : "So far: %s net fish in %s × %s periods an hour = %s.%s"
            .formatted(
                n(today.fish() / design.periodsPerHour()),
                Words.count(today.hours(), "usable count"),
                n(design.periodsPerHour()),
                n(today.fish()),
                rule);
  }

  private static String source(Escapement season, LocalDate date) {
    Day day = season.season().on(date);
    Estimate estimate = day.estimate();
    if (estimate == null) {
      return "The season has no estimate for this day.";
    }
    if (season.season().imported(day)) {
      return "The season uses a daily total that was imported or typed: "
          + n(estimate.value())
          + " fish.";
    }
    String figure =
        Words.number(estimate.value(), 1) + " fish, SE " + Words.number(estimate.se(), 1);
    return switch (day.method()) {
      case TOWER, TOWER_ONE_SHIFT -> "The season uses the tower's estimate: " + figure + ".";
      case WEIR, VIDEO, IMPORTED -> "The season uses the day's counts: " + figure + ".";
      case SONAR -> "The season uses the sonar's estimate: " + figure + ".";
      case INTERPOLATED ->
          "This day lies in a short gap, so it takes the mean of "
              + neighbours(season, date)
              + ": "
              + figure
              + ". "
              + SeasonFigures.interpolationError(season);
      case MODEL, NONE -> "This day was not counted, so a model gives it: " + figure + ".";
    };
  }

  private static String neighbours(Escapement season, LocalDate date) {
    return season.season().interpolatedFrom(date).stream()
        .map(
            day ->
                Words.day(day.date())
                    + " ("
                    + n(Objects.requireNonNull(day.estimate()).value())
                    + ")")
        .collect(Collectors.joining(", "));
  }

  private static String n(double value) {
    return Words.plain(value);
  }
}
