package org.towerlog.estimates.sonar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;

/** Small made-up seasons. */
final class Seasons {
  static final LocalDate DAY = LocalDate.of(2025, 7, 20);
  static final Station LEFT = new Station("left", SonarType.ARIS, null, null);
  static final Station RIGHT = new Station("right", SonarType.DIDSON, null, null);

  static final Priors PRIORS =
      new Priors(
          new SpeciesLengths(
              "chinook", new LengthPrior(700, 20, 110, 2), new LengthPrior(800, 15, 60, 1)),
          new SpeciesLengths(
              "chum", new LengthPrior(575, 12, 35, 1), new LengthPrior(545, 10, 30, 1)),
          SpeciesMix.known(205, 0, -0.15),
          Calibration.TETHERED);

  static final Priors DEFAULTS =
      new Priors(
          SpeciesLengths.byDefault("chinook"),
          SpeciesLengths.byDefault("chum"),
          SpeciesMix.byDefault(201),
          Calibration.TETHERED);

  private Seasons() {}

  static LocalDateTime at(String time) {
    return DAY.atTime(LocalTime.parse(time));
  }

  static Fish up(String time, int lengthMm) {
    return new Fish(at(time), lengthMm, Direction.UP);
  }

  /** Twenty minutes of each hour of the day, with these lengths dealt out hour by hour. */
  static List<Recording> hourly(Station station, int... lengths) {
    List<Recording> recordings = new ArrayList<>();
    for (int hour = 0; hour < 24; hour++) {
      List<Fish> fish = new ArrayList<>();
      for (int i = hour; i < lengths.length; i += 24) {
        fish.add(new Fish(DAY.atTime(hour, 5), lengths[i], Direction.UP));
      }
      recordings.add(new Recording(station.name(), DAY.atTime(hour, 0), 1200, fish));
    }
    return recordings;
  }

  static SonarCounts counts(List<Recording> recordings, Station... stations) {
    return new SonarCounts(2025, List.of(stations), recordings, 450);
  }
}
