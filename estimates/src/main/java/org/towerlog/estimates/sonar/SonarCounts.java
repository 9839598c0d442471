package org.towerlog.estimates.sonar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.tower.Design;
import org.towerlog.estimates.tower.Expansion;

/**
 * A season's sonar fish and the effort behind them. A recording with no fish is a zero; no
 * recording is missing. A slot is usable when every active station recorded at least half of it.
 * Each station's fish are scaled to the full slot, and stations are summed.
 */
public final class SonarCounts {
  public static final int SLOT_MINUTES = 20;

  /** No Chena or Salcha salmon is shorter (Matter and Tyers 2020). */
  public static final int USUAL_SHORTEST_MM = 450;

  private final Design design;
  private final int year;
  private final boolean countUnmeasured;
  private final List<Station> stations;
  private final List<CountedFish> fish = new ArrayList<>();
  private final Map<LeftOut, Integer> leftOut = new EnumMap<>(LeftOut.class);
  private final Map<Station, Effort> efforts = new HashMap<>();

  /** For each station and moment, places in {@link #fish}. */
  private final Map<Station, NavigableMap<LocalDateTime, List<Integer>>> passages = new HashMap<>();

  private final NavigableSet<LocalDate> dates = new TreeSet<>();

  /**
   * Sorts recordings into counted fish and effort.
   *
   * @param year the year in which the season starts
   * @param shortestMm fish under this length are not counted
   */
  public SonarCounts(int year, List<Station> stations, List<Recording> recordings, int shortestMm) {
    this(year, stations, recordings, shortestMm, false);
  }

  /**
   * As the other constructor.
   *
   * @param countUnmeasured whether a fish with no length counts, as it can where there are no
   *     species to tell apart
   */
  public SonarCounts(
      int year,
      List<Station> stations,
      List<Recording> recordings,
      int shortestMm,
      boolean countUnmeasured) {
    this(year, stations, recordings, shortestMm, countUnmeasured, Design.STANDARD);
  }

  /**
   * As the other constructors.
   *
   * @param day gives the hour at which a day starts, and its counting hours. The sonar keeps its
   *     own slots and its three shifts.
   */
  public SonarCounts(
      int year,
      List<Station> stations,
      List<Recording> recordings,
      int shortestMm,
      boolean countUnmeasured,
      Design day) {
    this.design =
        new Design(
            Design.STANDARD.shifts(),
            SLOT_MINUTES,
            day.dayStart(),
            day.uncounted(),
            day.uncountedShare());
    this.year = year;
    this.countUnmeasured = countUnmeasured;
    this.stations = List.copyOf(stations);
    Map<String, List<Recording>> byStation =
        recordings.stream()
            .sorted(Comparator.comparing(Recording::start).thenComparing(Recording::seconds))
            .collect(Collectors.groupingBy(Recording::station, TreeMap::new, Collectors.toList()));
    for (Station station : stations) {
      add(
          station,
          Objects.requireNonNullElse(byStation.remove(station.name()), List.of()),
          shortestMm);
    }
    if (!byStation.isEmpty()) {
      throw new IllegalArgumentException("Recordings name unknown stations: " + byStation.keySet());
    }
  }

  private void add(Station station, List<Recording> recordings, int shortestMm) {
    NavigableMap<LocalDateTime, List<Integer>> moments = new TreeMap<>();
    Overlaps overlaps = new Overlaps();
    for (Recording recording : recordings) {
      boolean timed = recording.seconds() > 0;
      List<Fish> fresh = timed ? overlaps.newFish(recording) : recording.fish();
      leaveOut(LeftOut.MARKED_TWICE, recording.fish().size() - fresh.size());
      for (Fish one : fresh) {
        LeftOut reason = fault(one, station, shortestMm);
        if (reason != null) {
          leaveOut(reason, 1);
          continue;
        }
        if (timed) {
          moments
              .computeIfAbsent(recording.nearestMoment(one.time()), t -> new ArrayList<>())
              .add(fish.size());
        } else {
          leaveOut(LeftOut.EFFORT_UNKNOWN, 1);
        }
        fish.add(
            new CountedFish(
                station,
                one.time(),
                SpeciesMix.day(year, one.time().toLocalDate()),
                one.lengthMm(),
                one.direction() == Direction.UP ? 1 : -1));
      }
      if (timed) {
        design
            .dayOf(recording.start())
            .datesUntil(design.dayOf(recording.end().minusSeconds(1)).plusDays(1))
            .forEach(dates::add);
      }
    }
    efforts.put(station, new Effort(recordings));
    passages.put(station, moments);
  }

  private @Nullable LeftOut fault(Fish fish, Station station, int shortestMm) {
    if (!station.activeOn(fish.time().toLocalDate())) {
      return LeftOut.STATION_INACTIVE;
    }
    if (fish.lengthMm() == 0 && !countUnmeasured) {
      return LeftOut.UNMEASURED;
    }
    if (fish.lengthMm() > 0 && fish.lengthMm() < shortestMm) {
      return LeftOut.TOO_SHORT;
    }
    return fish.direction() == Direction.UNKNOWN ? LeftOut.NO_DIRECTION : null;
  }

  private void leaveOut(LeftOut reason, int number) {
    if (number > 0) {
      leftOut.merge(reason, number, Integer::sum);
    }
  }

  /** How a day of slots is expanded. */
  public Design design() {
    return design;
  }

  public List<Station> stations() {
    return stations;
  }

  /** The counted fish, station by station. */
  public List<CountedFish> fish() {
    return Collections.unmodifiableList(fish);
  }

  /** How many marked fish add nothing to the daily estimates, by reason. */
  public Map<LeftOut, Integer> leftOut() {
    return Collections.unmodifiableMap(leftOut);
  }

  /** The days on which anything was recorded. */
  public NavigableSet<LocalDate> dates() {
    return Collections.unmodifiableNavigableSet(dates);
  }

  public Effort effort(Station station) {
    return Objects.requireNonNull(efforts.get(station));
  }

  /** A day's expansion for all salmon together. It counts only if it {@code standsAlone()}. */
  public Expansion allSalmon(LocalDate date) {
    return new SonarDay(date, this).expand(any -> true);
  }

  /** Net upstream salmon in a period, or null unless each active station recorded half of it. */
  public @Nullable Double net(LocalDateTime start, int minutes) {
    Slot slot = slot(start, minutes);
    return slot == null ? null : slot.net(any -> true);
  }

  @Nullable Slot slot(LocalDateTime start, int minutes) {
    LocalDateTime end = start.plusMinutes(minutes);
    List<Station> active = stations.stream().filter(s -> s.activeOn(start.toLocalDate())).toList();
    IntStream.Builder places = IntStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    for (Station station : active) {
      double share = effort(station).seconds(start, end) / (60.0 * minutes);
      if (share < 0.5) {
        return null;
      }
      for (List<Integer> together :
          Objects.requireNonNull(passages.get(station)).subMap(start, end).values()) {
        for (int place : together) {
          places.add(place);
          weights.add(fish.get(place).sign() / share);
        }
      }
    }
    return active.isEmpty() ? null : new Slot(places.build().toArray(), weights.build().toArray());
  }
}
