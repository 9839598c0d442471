package org.towerlog.app.features.sonar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.sonar.SonarCounts;
import org.towerlog.estimates.sonar.Station;
import org.towerlog.estimates.tower.Expansion;
import org.towerlog.estimates.tower.Rules;
import org.towerlog.store.site.Site;

/** Which hours each station's sonar has been reviewed for, and which the tower leaves to it. */
public final class Coverage {
  /** What is left to do for one station in one hour. */
  public enum State {
    /** At least half of one of its 20-minute slots has been reviewed. */
    REVIEWED,
    /** The water was muddy, or the tower has no usable count and no estimate for the day. */
    NEEDED,
    /** The tower has it covered, so a review serves only to compare the two. */
    OPTIONAL,
    /** The station was not active, or the hour has not passed or is not a counting hour. */
    OFF
  }

  /** One station's hour. */
  public record Hour(String station, LocalDateTime start) {}

  private final SonarLog sonar;
  private final TowerLog tower;
  private final LocalDateTime now;

  public Coverage(Workspace workspace, SonarLog sonar) {
    this.sonar = sonar;
    tower = TowerLog.of(workspace, sonar.site(), sonar.year());
    now = workspace.now(sonar.site());
  }

  /** Every day from the first with a tower count or a recording to the last. */
  public List<LocalDate> dates() {
    NavigableSet<LocalDate> dates = new TreeSet<>(tower.dates());
    dates.addAll(sonar.counts().dates());
    sonar.recordings().stream().filter(one -> !one.timed()).forEach(one -> dates.add(one.date()));
    return dates.isEmpty()
        ? List.of()
        : dates.first().datesUntil(dates.last().plusDays(1)).toList();
  }

  /** The day's 24 hours. */
  public List<State> states(Station station, LocalDate date) {
    Site site = sonar.site();
    double[] counted = tower.hours(date, sonar.site().species().get(0));
    boolean towerHasDay =
        (!tower.dates().isEmpty() && date.equals(site.dayOf(now)))
            || Expansion.of(counted, tower.design(), Rules.PUBLISHED).standsAlone();
    List<State> states = new ArrayList<>();
    for (LocalDateTime start : site.hoursOf(date)) {
      int place = states.size();
      boolean active = station.activeOn(start.toLocalDate());
      boolean muddy =
          tower.at(start.toLocalDate(), start.getHour()).stream()
              .anyMatch(
                  count ->
                      count.clarity() != null
                          && count.clarity() > sonar.site().protocol().usableClarity());
      if (active && reviewed(station, start)) {
        states.add(State.REVIEWED);
      } else if (!active || start.plusMinutes(SonarCounts.SLOT_MINUTES).isAfter(now)) {
        states.add(State.OFF);
      } else if (!sonar.counts().design().counts(place)) {
        states.add(State.OFF);
      } else {
        states.add(
            muddy || (!towerHasDay && Double.isNaN(counted[place]))
                ? State.NEEDED
                : State.OPTIONAL);
      }
    }
    return states;
  }

  /** The hours that still need reviewing, oldest day first and station by station within it. */
  public List<Hour> needed() {
    List<Hour> needed = new ArrayList<>();
    for (LocalDate date : dates()) {
      for (Station station : sonar.counts().stations()) {
        List<State> states = states(station, date);
        IntStream.range(0, 24)
            .filter(hour -> states.get(hour) == State.NEEDED)
            .forEach(
                hour ->
                    needed.add(
                        new Hour(station.name(), sonar.site().startOf(date).plusHours(hour))));
      }
    }
    return needed;
  }

  private boolean reviewed(Station station, LocalDateTime hour) {
    int slot = SonarCounts.SLOT_MINUTES;
    return IntStream.range(0, 60 / slot)
        .mapToObj(i -> hour.plusMinutes((long) i * slot))
        .anyMatch(
            start ->
                2 * sonar.counts().effort(station).seconds(start, start.plusMinutes(slot))
                    >= 60L * slot);
  }
}
