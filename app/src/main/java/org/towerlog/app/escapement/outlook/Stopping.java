package org.towerlog.app.escapement.outlook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Closings;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.escapement.years.Runs;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.timing.RunTiming;
import org.towerlog.estimates.timing.outlook.Outlook;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

/**
 * Whether a site's crew may stop counting: one verdict for all its species. It may once every run
 * is past its middle, and no species has passed upstream, net, for three counted days in a row.
 *
 * @param quietDays how many counted days in a row have had no net fish upstream, of any species
 */
public record Stopping(boolean mayStop, int quietDays, String sentence) {
  private static final int SILENT_DAYS = 10;

  /** One species' direct days up to the date. It has at least one. */
  private record Counted(SeasonKey key, NavigableMap<LocalDate, Double> fish) {
    int quietDays(LocalDate date) {
      int days = 0;
      while (fish.getOrDefault(date.minusDays(days), 1.0) <= 0) {
        days++;
      }
      return days;
    }
  }

  /**
   * The verdict at the end of a day. A model is asked only once every species is quiet.
   *
   * @param asOf null for the last day that has finished
   */
  public static Stopping of(Workspace workspace, Site site, int year, @Nullable LocalDate asOf) {
    LocalDate date =
        Stream.of(
                asOf,
                DirectSeasons.plan(workspace, site, year).to(),
                workspace.today(site).minusDays(1),
                site.lastDay(year))
            .filter(Objects::nonNull)
            .min(Comparator.naturalOrder())
            .orElseThrow();
    Stopping rule = byTheRule(workspace, counted(workspace, site, year, date), date);
    if (asOf != null || !Closings.ended(workspace, site, year)) {
      return rule;
    }
    String state =
        Closings.isClosed(workspace, site, year)
            ? "closed"
            : "over: its last day was " + Words.day(date);
    return new Stopping(rule.mayStop(), rule.quietDays(), "The season is " + state + ".");
  }

  private static List<Counted> counted(Workspace workspace, Site site, int year, LocalDate date) {
    List<Counted> all = new ArrayList<>();
    for (String species : site.species()) {
      SeasonKey key = new SeasonKey(site, year, species);
      NavigableMap<LocalDate, Double> fish = new TreeMap<>();
      for (Day day : Seasons.counted(workspace, key).season().directDays()) {
        if (!day.date().isAfter(date)) {
          fish.put(day.date(), Objects.requireNonNull(day.estimate()).value());
        }
      }
      if (!fish.isEmpty()) {
        all.add(new Counted(key, fish));
      }
    }
    return all;
  }

  private static Stopping byTheRule(Workspace workspace, List<Counted> all, LocalDate date) {
    if (all.isEmpty()) {
      return new Stopping(false, 0, "No day of this season has been counted.");
    }
    LocalDate last =
        all.stream().map(one -> one.fish().lastKey()).max(Comparator.naturalOrder()).orElseThrow();
    Stopping then = on(workspace, all, last);
    return then.mayStop() || !last.isBefore(date.minusDays(SILENT_DAYS))
        ? then
        : new Stopping(
            false,
            then.quietDays(),
            "Nothing has been counted since "
                + Words.day(last)
                + ". Close the season if counting is over.");
  }

  private static Stopping on(Workspace workspace, List<Counted> all, LocalDate date) {
    // A species that has not been counted for weeks, as at a weir with two runs, holds nothing up.
    List<Counted> watched =
        all.stream()
            .filter(one -> !one.fish().lastKey().isBefore(date.minusDays(SILENT_DAYS)))
            .toList();
    int quiet = watched.stream().mapToInt(one -> one.quietDays(date)).min().orElseThrow();
    if (quiet < RunTiming.QUIET_DAYS) {
      String passing =
          names(
              watched.stream()
                  .filter(
                      one ->
                          one
                              .fish()
                              .tailMap(date.minusDays(RunTiming.QUIET_DAYS), false)
                              .values()
                              .stream()
                              .anyMatch(fish -> fish > 0)));
      return new Stopping(
          false,
          quiet,
          "Keep counting%s. The count can end after %d counted days in a row with no net fish upstream, of any species (so far: %d)."
              .formatted(
                  passing.isEmpty() ? "" : ": " + passing + " are still passing",
                  RunTiming.QUIET_DAYS,
                  quiet));
    }
    boolean anyFish =
        watched.stream().anyMatch(one -> one.fish().values().stream().anyMatch(fish -> fish > 0));
    String early =
        names(
            watched.stream().filter(one -> !anyFish || !pastItsMiddle(workspace, one.key(), date)));
    return early.isEmpty()
        ? new Stopping(
            true,
            quiet,
            "Counting may stop: every run is past its middle, and no fish have passed upstream, net, for "
                + Words.count(quiet, "day")
                + " in a row.")
        : new Stopping(
            false,
            quiet,
            "Keep counting. The middle of the run is not past yet for " + early + ".");
  }

  /** Without other years there is nothing to say that more fish will come. */
  private static boolean pastItsMiddle(Workspace workspace, SeasonKey key, LocalDate date) {
    try {
      Outlook outlook =
          SeasonOutlook.of(workspace, key, Modelling.of(workspace, key.site()), date).outlook();
      return outlook.timing().middle() != null || outlook.escapement().median() < 1;
    } catch (CannotEstimate e) {
      LocalDate middle = Runs.earliestMiddle(workspace, key);
      return middle == null || date.isAfter(middle);
    }
  }

  private static String names(Stream<Counted> species) {
    return species.map(one -> Words.name(one.key().species())).collect(Collectors.joining(" and "));
  }
}
