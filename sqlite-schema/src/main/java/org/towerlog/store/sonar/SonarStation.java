package org.towerlog.store.sonar;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * How one sonar was set up in one season. A station of the site that has no such record is taken to
 * be active all season.
 *
 * @param make null to take it from the recordings
 * @param from its first active day, or null for the start of the season
 * @param to its last active day, or null for the end of the season
 * @param unused whether it stayed out of the water all season
 */
public record SonarStation(
    int year,
    String name,
    @Nullable String bank,
    @Nullable Make make,
    @Nullable LocalDate from,
    @Nullable LocalDate to,
    boolean unused)
    implements Entry {
  public static final Kind<SonarStation> KIND = new Kind<>("sonar-station", SonarStation.class);

  public SonarStation {
    Require.between("year", year, 1900, 2200);
    Require.id("station", name);
    bank = Require.optionalText("bank", bank, Require.NAME);
    if (from != null && to != null && to.isBefore(from)) {
      throw new Refused("to", "cannot be " + to + ", before the station starts on " + from + ".");
    }
  }

  public static SonarStation allSeason(int year, String name) {
    return new SonarStation(year, name, null, null, null, null, false);
  }

  @Override
  public String key() {
    return year + "/" + name;
  }

  @Override
  public String period() {
    return Integer.toString(year);
  }
}
