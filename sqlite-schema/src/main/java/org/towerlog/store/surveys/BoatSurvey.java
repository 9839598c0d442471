package org.towerlog.store.surveys;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/** Fish counted from a boat, mile by mile. A mile that is absent was not surveyed. */
public record BoatSurvey(
    LocalDate date, String species, List<Mile> miles, @Nullable String crew, @Nullable String note)
    implements Entry {
  public static final Kind<BoatSurvey> KIND = new Kind<>("boat-survey", BoatSurvey.class);
  public static final int MOST_MILES = 300;

  /**
   * One section of river, named by its river mile.
   *
   * @param dead null when carcasses were not counted
   */
  public record Mile(double mile, int live, @Nullable Integer dead) {
    public Mile {
      Require.between("mile", mile, 0, 3000);
      Require.between("live", live, 0, 5_000_000);
      Require.between("dead", dead, 0, 5_000_000);
    }
  }

  public BoatSurvey {
    Require.date("date", date);
    Require.id("species", species);
    crew = Require.optionalText("crew", crew, Require.NAME);
    note = Require.optionalText("note", note, Require.NOTE);
    if (Require.present("miles", miles).isEmpty() || miles.size() > MOST_MILES) {
      throw new Refused("A boat survey needs the counts of 1 to " + MOST_MILES + " river miles.");
    }
    miles = miles.stream().sorted(Comparator.comparingDouble(Mile::mile)).toList();
    for (int i = 1; i < miles.size(); i++) {
      if (miles.get(i).mile() == miles.get(i - 1).mile()) {
        throw new Refused("River mile " + miles.get(i).mile() + " is given twice.");
      }
    }
  }

  public long live() {
    return miles.stream().mapToLong(Mile::live).sum();
  }

  /** Null when carcasses were counted nowhere. */
  public @Nullable Long dead() {
    return miles.stream()
        .map(Mile::dead)
        .filter(Objects::nonNull)
        .map(Long::valueOf)
        .reduce(Long::sum)
        .orElse(null);
  }

  /** Live and dead over all miles: a minimum, with no variance (Matter and Tyers 2020, eq. 45). */
  public long minimum() {
    return live() + Objects.requireNonNullElse(dead(), 0L);
  }

  public static String key(LocalDate date, String species) {
    return date + "/" + species;
  }

  @Override
  public String key() {
    return key(date, species);
  }

  @Override
  public String period() {
    return date.toString();
  }
}
