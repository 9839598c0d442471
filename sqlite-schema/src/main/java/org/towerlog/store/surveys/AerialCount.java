package org.towerlog.store.surveys;

import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/** Fish seen from the air. It is an index of the run, never an estimate of it. */
public record AerialCount(
    LocalDate date,
    String species,
    int fish,
    Grade grade,
    @Nullable String crew,
    @Nullable String note)
    implements Entry {
  public static final Kind<AerialCount> KIND = new Kind<>("aerial-count", AerialCount.class);

  /** How well the fish could be seen, or that part of the river was not flown. */
  public enum Grade {
    EXCELLENT,
    GOOD,
    FAIR,
    POOR,
    INCOMPLETE;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public AerialCount {
    Require.date("date", date);
    Require.id("species", species);
    Require.between("fish", fish, 0, 100_000_000);
    Require.present("grade", grade);
    crew = Require.optionalText("crew", crew, Require.NAME);
    note = Require.optionalText("note", note, Require.NOTE);
  }

  @Override
  public String key() {
    return date + "/" + species;
  }

  @Override
  public String period() {
    return date.toString();
  }
}
