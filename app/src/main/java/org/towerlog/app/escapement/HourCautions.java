package org.towerlog.app.escapement;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towerlog.app.escapement.tower.CountedDays;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.tower.Design;
import org.towerlog.estimates.tower.HourShares;
import org.towerlog.estimates.tower.HourlyCounts;
import org.towerlog.store.site.Gear;
import org.towerlog.ui.Words;

/** What a total must say of the hours that were not counted. */
public final class HourCautions {
  private static final int FEWEST_DAYS = 3;

  /** One hour's stand-in hardly moves a total. */
  private static final int FEWEST_HOURS = 2;

  private static final String SAME_HOURS = "On most days there is no usable count ";

  private HourCautions() {}

  static List<String> of(Workspace workspace, SeasonKey key, Season season) {
    List<String> cautions = new ArrayList<>();
    CountedDays counted = CountedDays.of(workspace, key);
    Design design = counted.design();
    String uncounted = hours(design, design.uncounted());
    if (countedHoursOnly(workspace, key, season)) {
      cautions.add(
          "This is for the counted hours only: it leaves out the fish that passed %s. To add them, give their share in Settings, or with --uncounted-share."
              .formatted(uncounted));
    } else if (design.uncountedShare() > 0 && restsOnCountingHours(key, season)) {
      cautions.add(
          "Nobody counts %s. Those hours are taken to hold %s of each day's fish."
              .formatted(uncounted, ProtocolWords.percent(design.uncountedShare())));
    }
    List<Integer> missed = usuallyMissed(workspace, key, season);
    if (missed.size() >= FEWEST_HOURS) {
      cautions.add(
          SAME_HOURS
              + "%s. Shift means stand in for those hours, which biases the total if fish do not pass evenly. Switch to the fill by time of day, or set the counting hours, in Settings or with 'towerlog site set %s --from-year %s --fill time-of-day'."
                  .formatted(hours(design, missed), key.site().id(), key.year()));
    }
    HourShares shares = counted.shares();
    if (shares != null && shares.fish() < HourShares.EVEN_FISH && filled(counted, season)) {
      cautions.add(
          "Too few fish have been seen on fully counted days to learn each hour's share, so missed hours are filled nearly evenly.");
    }
    return cautions;
  }

  /** Whether a caution is the one that the fill by time of day would lift. */
  public static boolean advisesTimeOfDay(String caution) {
    return caution.startsWith(SAME_HOURS);
  }

  /** Whether the season's days leave out hours that nobody counts. */
  static boolean countedHoursOnly(Workspace workspace, SeasonKey key, Season season) {
    return CountedDays.of(workspace, key).countedHoursOnly() && restsOnCountingHours(key, season);
  }

  /** The places in the day that shift means stand in for on most of the season's counted days. */
  private static List<Integer> usuallyMissed(Workspace workspace, SeasonKey key, Season season) {
    CountedDays counted = CountedDays.of(workspace, key);
    List<HourlyCounts> days = used(counted, season);
    if (counted.shares() != null || days.size() < FEWEST_DAYS) {
      return List.of();
    }
    return IntStream.range(0, 24)
        .filter(counted.design()::counts)
        .filter(place -> 2 * days.stream().filter(day -> !day.usable(place)).count() > days.size())
        .boxed()
        .toList();
  }

  /** Places in the day as spans of the clock, such as "from 00:00 to 04:00". */
  public static String hours(Design design, Collection<Integer> places) {
    Set<Integer> hours = places.stream().map(design::hourAt).collect(Collectors.toSet());
    List<String> spans = new ArrayList<>();
    for (int first = 0; first < 24; first++) {
      if (hours.contains(first) && !hours.contains((first + 23) % 24)) {
        int last = first;
        while (hours.contains((last + 1) % 24)) {
          last = (last + 1) % 24;
        }
        spans.add("from " + Words.hour(first) + " to " + Words.hour(last + 1));
      }
    }
    return spans.isEmpty() ? "around the clock" : String.join(" and ", spans);
  }

  /** A sonar beside a tower runs day and night. One that counts alone keeps the counting hours. */
  private static boolean restsOnCountingHours(SeasonKey key, Season season) {
    boolean sonarAlone = key.site().protocol().gear() == Gear.SONAR;
    return season.days().stream()
        .anyMatch(
            day ->
                season.sources().fromCounts(day)
                    || (sonarAlone && day.method().direct() && !season.imported(day)));
  }

  private static boolean filled(CountedDays counted, Season season) {
    return used(counted, season).stream()
        .anyMatch(
            day ->
                IntStream.range(0, 24).anyMatch(h -> counted.design().counts(h) && !day.usable(h)));
  }

  private static List<HourlyCounts> used(CountedDays counted, Season season) {
    return season.days().stream()
        .filter(season.sources()::fromCounts)
        .map(Day::date)
        .map(counted.days()::get)
        .toList();
  }
}
