package org.towerlog.app.escapement.tower;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.estimates.tower.Design;
import org.towerlog.estimates.tower.HourShares;
import org.towerlog.estimates.tower.HourlyCounts;
import org.towerlog.estimates.tower.Rules;
import org.towerlog.estimates.tower.TowerDays;
import org.towerlog.store.site.Fill;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;

/**
 * One species' finished days of hourly counts, and how the season's protocol expands them.
 *
 * @param design its counting hours are those that an estimate covers. Under the fill by time of day
 *     that is all 24, if the site has ever counted around the clock.
 * @param shares null unless the season is filled by time of day
 */
public record CountedDays(
    NavigableMap<LocalDate, HourlyCounts> days, Design design, @Nullable HourShares shares) {
  /** The shares of the day come from at most this many earlier seasons. */
  private static final int SEASONS_LEARNED = 10;

  private record Key(SeasonKey season) {}

  public static CountedDays of(Workspace workspace, SeasonKey key) {
    return workspace.cache().get(new Key(key), () -> read(workspace, key));
  }

  public TowerDays estimates(Rules rules) {
    return TowerDays.of(days, design, rules, shares);
  }

  /** Whether the estimates leave out some hours of every day. */
  public boolean countedHoursOnly() {
    return !design.uncounted().isEmpty() && design.uncountedShare() == 0;
  }

  private static CountedDays read(Workspace workspace, SeasonKey key) {
    Protocol protocol = key.site().protocol();
    TowerLog log = TowerLog.of(workspace, key.site(), key.year());
    NavigableMap<LocalDate, HourlyCounts> days = new TreeMap<>();
    log.dates().forEach(day -> days.put(day, log.counts(day, key.species())));
    days.remove(workspace.today(key.site(), key.year()));
    List<double[]> own = withCounts(days);
    Design design = log.design();
    if (protocol.uncountedShare() > 0 && protocol.hours().aroundTheClock()) {
      design = design.withoutHoursNeverCounted(own, protocol.uncountedShare());
    }
    if (protocol.fill() == Fill.SHIFT_MEAN) {
      return new CountedDays(days, design, null);
    }
    List<List<double[]>> seasons = earlierSeasons(workspace, key);
    seasons.add(own);
    if (design.uncountedShare() == 0) {
      Design whole = design.aroundTheClock();
      HourShares shares = new HourShares(seasons, whole);
      if (shares.fish() >= HourShares.EVEN_FISH) {
        return new CountedDays(days, whole, shares);
      }
      design = design.withoutHoursNeverCounted(seasons.stream().flatMap(List::stream).toList(), 0);
    }
    return new CountedDays(days, design, new HourShares(seasons, design));
  }

  private static List<double[]> withCounts(Map<LocalDate, HourlyCounts> days) {
    return days.values().stream().filter(HourlyCounts::anyUsable).map(HourlyCounts::fish).toList();
  }

  /** Each is read under its own protocol, and its hours are then put in this season's order. */
  private static List<List<double[]>> earlierSeasons(Workspace workspace, SeasonKey key) {
    Site site = key.site();
    List<Integer> years =
        Years.counted(workspace, site).stream().filter(year -> year < key.year()).toList();
    List<List<double[]>> seasons = new ArrayList<>();
    for (int year : years.subList(Math.max(0, years.size() - SEASONS_LEARNED), years.size())) {
      TowerLog log = TowerLog.of(workspace, site, year);
      List<double[]> days = new ArrayList<>();
      for (LocalDate day : log.dates()) {
        HourlyCounts counts = log.counts(day, key.species());
        if (counts.anyUsable()) {
          double[] moved = new double[24];
          for (int hour = 0; hour < 24; hour++) {
            moved[site.protocol().placeOf(hour)] =
                counts.fish()[log.site().protocol().placeOf(hour)];
          }
          days.add(moved);
        }
      }
      seasons.add(days);
    }
    return seasons;
  }
}
