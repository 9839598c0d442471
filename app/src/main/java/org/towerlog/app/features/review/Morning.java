package org.towerlog.app.features.review;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Closings;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.sonar.SonarCounts;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Conditions;
import org.towerlog.ui.Words;

/**
 * A site's morning: the day that the lead looks back on, and how each run stood at its end.
 *
 * @param site with that season's protocol and goals
 * @param fingerprint of the day's records, taken before any figure, so that a count which arrives
 *     while a page is made keeps the day from being signed off unseen
 */
public record Morning(
    Workspace workspace, Site site, int year, LocalDate date, String fingerprint) {
  /** A season is under way while it has a record from the last few days. */
  private static final int DAYS_UNDER_WAY = 10;

  private record Latest(Site site, int year) {}

  /**
   * Yesterday while the season is under way; afterwards, its last day with an estimate. Empty with
   * no records.
   */
  public static Optional<Morning> latest(Workspace workspace, Site site, int year) {
    return workspace.cache().get(new Latest(site, year), () -> find(workspace, site, year));
  }

  private static Optional<Morning> find(Workspace workspace, Site site, int year) {
    NavigableSet<LocalDate> days = new TreeSet<>(SignOffs.of(workspace, site, year).recorded());
    NavigableSet<LocalDate> estimated = new TreeSet<>();
    for (String species : site.species()) {
      DirectSeasons.withoutSonar(workspace, new SeasonKey(site, year, species))
          .directDays()
          .forEach(day -> estimated.add(day.date()));
    }
    days.addAll(estimated);
    if (days.isEmpty()) {
      return Optional.empty();
    }
    LocalDate yesterday = workspace.today(site).minusDays(1);
    boolean underWay =
        site.seasonOf(yesterday) == year
            && days.last().isAfter(yesterday.minusDays(DAYS_UNDER_WAY))
            && !Closings.ended(workspace, site, year);
    if (!underWay) {
      SonarCounts sonar = SonarLog.of(workspace, site, year).counts();
      sonar.dates().stream()
          .filter(day -> sonar.allSalmon(day).standsAlone())
          .forEach(estimated::add);
    }
    return Optional.of(
        on(
            workspace,
            site,
            underWay ? yesterday : (estimated.isEmpty() ? days : estimated).last()));
  }

  public static Morning on(Workspace workspace, Site site, LocalDate date) {
    return new Morning(
        workspace,
        site.on(date),
        site.seasonOf(date),
        date,
        SignOffs.fingerprint(workspace, workspace.store(), site, date));
  }

  List<SeasonKey> keys() {
    return site.species().stream().map(species -> new SeasonKey(site, year, species)).toList();
  }

  /** This may fit models. */
  public List<RunStatus> runs() {
    return keys().stream().map(key -> RunStatus.of(workspace, key, date)).toList();
  }

  /** False on the season's first day, when the day before it has nothing to show. */
  boolean hasBegun() {
    SortedSet<LocalDate> recorded = signOffs().recorded();
    return recorded.isEmpty() || !recorded.first().isAfter(date);
  }

  boolean isYesterday() {
    return date.plusDays(1).equals(workspace.today(site));
  }

  TowerLog log() {
    return TowerLog.of(workspace, site, year);
  }

  SignOffs signOffs() {
    return SignOffs.of(workspace, site, year);
  }

  /** "23 of 24 hours counted"; empty until the season has an hourly count. */
  String hoursCounted() {
    TowerLog log = log();
    if (log.dates().floor(date) == null) {
      return "";
    }
    List<LocalDateTime> hours =
        site.hoursOf(date).stream().filter(time -> site.protocol().counts(time.getHour())).toList();
    long usable =
        hours.stream().filter(time -> log.usable(time.toLocalDate(), time.getHour())).count();
    return usable + " of " + Words.count(hours.size(), "hour") + " counted";
  }

  /**
   * "Water 85 cm, 14 °C, rain, clarity 1 to 3", from each reading's last value that day; or empty.
   */
  String water() {
    List<Conditions> shifts =
        workspace.store().in(Conditions.KIND, site.id(), date.toString()).stream()
            .map(Stored::value)
            .toList();
    List<String> parts = new ArrayList<>();
    last(shifts, Conditions::levelCm).ifPresent(level -> parts.add(Words.plain(level) + " cm"));
    last(shifts, Conditions::waterCelsius)
        .ifPresent(degrees -> parts.add(Words.plain(degrees) + " °C"));
    IntSummaryStatistics clarity = clarity(log(), date);
    if (clarity.getCount() > 0) {
      parts.add(
          "clarity "
              + clarity.getMin()
              + (clarity.getMax() > clarity.getMin() ? " to " + clarity.getMax() : ""));
    }
    String water = parts.isEmpty() ? "" : "Water: " + String.join(", ", parts) + ". ";
    return (water
            + last(shifts, Conditions::weather).map(sky -> "Weather: " + sky + ".").orElse(""))
        .strip();
  }

  static IntSummaryStatistics clarity(TowerLog log, LocalDate day) {
    return log.on(day).stream()
        .map(count -> count.value().clarity())
        .filter(Objects::nonNull)
        .mapToInt(Integer::intValue)
        .summaryStatistics();
  }

  private static <T> Optional<T> last(
      List<Conditions> shifts, Function<Conditions, @Nullable T> reading) {
    return shifts.stream()
        .flatMap(shift -> Stream.ofNullable(reading.apply(shift)))
        .reduce((earlier, later) -> later);
  }
}
