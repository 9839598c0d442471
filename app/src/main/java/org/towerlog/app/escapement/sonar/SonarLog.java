package org.towerlog.app.escapement.sonar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.sonar.Direction;
import org.towerlog.estimates.sonar.Fish;
import org.towerlog.estimates.sonar.Recording;
import org.towerlog.estimates.sonar.SonarCounts;
import org.towerlog.estimates.sonar.SonarType;
import org.towerlog.estimates.sonar.Station;
import org.towerlog.estimates.tower.Design;
import org.towerlog.store.Records;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Gear;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.Make;
import org.towerlog.store.sonar.Mark;
import org.towerlog.store.sonar.SonarPlan;
import org.towerlog.store.sonar.SonarRecording;
import org.towerlog.store.sonar.SonarStation;
import org.towerlog.ui.Words;

/**
 * One season's sonar records, and the counts that follow from them.
 *
 * @param stations the site's own, and any other that has a record this season
 */
public record SonarLog(
    Site site,
    int year,
    SonarPlan plan,
    List<SonarStation> stations,
    List<SonarRecording> recordings,
    SonarCounts counts) {

  private record Key(Site site, int year) {}

  /** Whether the site counts by sonar, has a station, or has ever had a recording. */
  public static boolean exists(Workspace workspace, Site site) {
    return site.protocol().gear() == Gear.SONAR
        || !site.stations().isEmpty()
        || workspace.store().stamp(SonarRecording.KIND, site.id()) > 0;
  }

  public static SonarLog of(Workspace workspace, Site site, int year) {
    Site then = site.in(year);
    return workspace.cache().get(new Key(then, year), () -> read(workspace.store(), then, year));
  }

  public static SonarPlan plan(Records records, Site site, int year) {
    return records
        .find(SonarPlan.KIND, site.id(), Integer.toString(year))
        .map(Stored::value)
        .orElse(
            new SonarPlan(year, SonarCounts.USUAL_SHORTEST_MM, List.of(), List.of(), false, null));
  }

  /** The name as the site spells it. A site that lists its stations has no others. */
  public static String station(Site site, String written) {
    String name = Require.id("station", written.toLowerCase(Locale.ROOT));
    if (!site.stations().isEmpty() && !site.stations().contains(name)) {
      throw new Refused(
          "station",
          "'%s' is not one of %s's, which are %s. Add it in the site's settings first."
              .formatted(name, site.id(), String.join(", ", site.stations())));
    }
    return name;
  }

  private static SonarLog read(Records records, Site site, int year) {
    List<SonarRecording> recordings =
        records
            .between(SonarRecording.KIND, site.id(), site.firstDay(year), site.lastDay(year))
            .stream()
            .map(Stored::value)
            .toList();
    Map<String, SonarStation> stations = new LinkedHashMap<>();
    Stream.concat(
            site.stations().stream(),
            recordings.stream().map(SonarRecording::station).distinct().sorted())
        .forEach(name -> stations.put(name, SonarStation.allSeason(year, name)));
    records
        .in(SonarStation.KIND, site.id(), Integer.toString(year))
        .forEach(station -> stations.put(station.value().name(), station.value()));
    SonarPlan plan = plan(records, site, year);
    SonarCounts counts =
        new SonarCounts(
            year,
            stations.values().stream().map(station -> asCounted(station, recordings)).toList(),
            recordings.stream().map(SonarLog::asCounted).toList(),
            plan.shortestMm(),
            site.species().size() == 1,
            day(site.protocol()));
    return new SonarLog(site, year, plan, List.copyOf(stations.values()), recordings, counts);
  }

  /** A sonar beside a tower runs day and night. One that counts alone keeps the counting hours. */
  private static Design day(Protocol protocol) {
    Design design = TowerLog.design(protocol);
    return protocol.gear() == Gear.SONAR ? design : design.aroundTheClock();
  }

  private static Station asCounted(SonarStation station, List<SonarRecording> recordings) {
    Make make =
        station.make() != null
            ? station.make()
            : recordings.stream()
                .filter(one -> one.station().equals(station.name()))
                .map(SonarRecording::make)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Make.ARIS);
    SonarType type = SonarType.valueOf(make.name());
    return station.unused()
        ? Station.neverActive(station.name(), type)
        : new Station(station.name(), type, station.from(), station.to());
  }

  /** Fish with no time of their own are spread evenly through their recording. */
  private static Recording asCounted(SonarRecording recording) {
    LocalDateTime start =
        recording.date().atTime(Objects.requireNonNullElse(recording.start(), LocalTime.MIDNIGHT));
    int seconds = recording.timed() ? Objects.requireNonNull(recording.seconds()) : 0;
    long untimed = recording.marks().stream().filter(mark -> mark.time() == null).count();
    List<Fish> fish = new ArrayList<>();
    int placed = 0;
    for (Mark mark : recording.marks()) {
      LocalDateTime time =
          mark.time() == null
              ? start.plusSeconds((2L * placed++ + 1) * seconds / (2 * untimed))
              : firstAfter(start.minusHours(recording.start() == null ? 0 : 1), mark.time());
      fish.addAll(
          Collections.nCopies(
              mark.count(),
              new Fish(time, mark.lengthMm(), Direction.valueOf(mark.direction().name()))));
    }
    return new Recording(recording.station(), start, seconds, fish);
  }

  private static LocalDateTime firstAfter(LocalDateTime from, LocalTime time) {
    LocalDateTime sameDay = from.toLocalDate().atTime(time);
    return sameDay.isBefore(from) ? sameDay.plusDays(1) : sameDay;
  }

  /** What a reader of the sonar's estimates must know about its fish and its effort. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(warnings());
    if (!leftOut().isEmpty()) {
      notes.add("Sonar fish left out of the daily estimates: " + leftOut() + ".");
    }
    return notes;
  }

  /** The fish that add nothing to the daily estimates, by reason; empty if there are none. */
  public String leftOut() {
    return counts.leftOut().entrySet().stream()
        .map(out -> Words.fish(out.getValue()) + " " + out.getKey().words())
        .collect(Collectors.joining("; "));
  }

  /** The stations that keep the sonar from having any estimate. */
  public List<String> warnings() {
    List<String> notes = new ArrayList<>();
    for (SonarStation station : stations) {
      if (!recordings.isEmpty()
          && !station.unused()
          && recordings.stream().noneMatch(one -> one.station().equals(station.name()))) {
        notes.add(
            "Sonar station %s has no recordings in %d, and the sonar has no estimate while an active station is missing. Add them, or say in the sonar's setup (or with 'sonar station') when it was not in use."
                .formatted(station.name(), year));
      }
    }
    return notes;
  }

  /** A station's setup, if the station is known and its dates are in this season. */
  public SonarStation checked(SonarStation station) {
    if (stations.stream().noneMatch(known -> known.name().equals(station.name()))) {
      station(site, station.name());
    }
    for (LocalDate date :
        Stream.of(station.from(), station.to()).filter(Objects::nonNull).toList()) {
      if (site.seasonOf(date) != year) {
        throw new Refused(
            "A station's dates must be in the " + year + " season, and " + date + " is not.");
      }
    }
    return station;
  }
}
