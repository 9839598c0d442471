package org.towerlog.store.timing;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/** One species' daily estimates in a season that was not counted with Towerlog. */
public record DailyHistory(int year, String species, Map<LocalDate, PastDay> days)
    implements Entry {
  public static final Kind<DailyHistory> KIND = new Kind<>("daily-history", DailyHistory.class);

  /** The most net fish in a day, either way: ten times the busiest day known on any river. */
  public static final int MOST_FISH = 20_000_000;

  /** How a day's figure was reached. */
  public enum Source {
    TOWER,
    SONAR,
    /** Taken as a direct estimate, though nobody recorded how it was made. */
    UNDOCUMENTED,
    /** Filled in from other days. It is kept, but no model learns from it. */
    INTERPOLATED
  }

  /** A day's net fish. */
  public record PastDay(double fish, Source source) {
    public PastDay {
      Require.between("fish", fish, -MOST_FISH, MOST_FISH);
      Require.present("source", source);
    }

    public boolean direct() {
      return source != Source.INTERPOLATED;
    }
  }

  public DailyHistory {
    Require.between("year", year, 1900, 2200);
    Require.id("species", species);
    days = Collections.unmodifiableMap(new TreeMap<>(Require.present("days", days)));
    days.forEach(
        (date, day) -> {
          Require.between("the year of " + date, date.getYear(), year, year + 1L);
          Require.present("the fish of " + date, day);
        });
  }

  public static String key(int year, String species) {
    return year + "/" + species;
  }

  @Override
  public String key() {
    return key(year, species);
  }

  @Override
  public String period() {
    return Integer.toString(year);
  }
}
