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
    /** The station was not active, or the hour has not passed. */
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
    sonar.recordings().forEach(recording -> dates.add(recording.date()));
    return dates.isEmpty()
        ? List.of()
        : dates.first().datesUntil(dates.last().plusDays(1)).toList();
  }

  /** The day's 24 hours. */
  public List<State> states(Station station, LocalDate date) {
    double[] counted = tower.hours(date, sonar.site().species().get(0));
    boolean towerHasDay =
        date.equals(now.toLocalDate())
            || Expansion.of(counted, tower.design(), Rules.PUBLISHED).standsAlone();
    List<State> states = new ArrayList<>();
    for (int hour = 0; hour < 24; hour++) {
      LocalDateTime start = date.atTime(hour, 0);
      boolean muddy =
          tower.at(date, hour).stream()
              .anyMatch(
                  count ->
                      count.clarity() != null
                          && count.clarity() > sonar.site().protocol().usableClarity());
      if (station.activeOn(date) && reviewed(station, start)) {
        states.add(State.REVIEWED);
      } else if (!station.activeOn(date)
          || start.plusMinutes(SonarCounts.SLOT_MINUTES).isAfter(now)) {
        states.add(State.OFF);
      } else {
        states.add(
            muddy || (!towerHasDay && Double.isNaN(counted[hour])) ? State.NEEDED : State.OPTIONAL);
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
            .forEach(hour -> needed.add(new Hour(station.name(), date.atTime(hour, 0))));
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
