package org.towerlog.store.surveys;

import java.util.Comparator;
import java.util.List;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/** The carcasses of one species and year that came from files. Equal entries are different fish. */
public record CarcassBatch(int year, String species, List<Specimen> fish) implements Entry {
  public static final Kind<CarcassBatch> KIND = new Kind<>("carcass-batch", CarcassBatch.class);
  public static final int MOST = 20_000;

  /** One order, so that the order of a file's rows makes no difference to the record. */
  private static final Comparator<Specimen> ORDER =
      Comparator.comparing(Specimen::date, Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(Specimen::lengthMm, Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(one -> one.sex() + one.age() + one.card() + one.position())
          .thenComparing(one -> one.reach() + "/" + one.note());

  public CarcassBatch {
    Require.between("year", year, 1900, 2200);
    Require.id("species", species);
    Require.between(
        "carcasses of one species and year", Require.present("fish", fish).size(), 0, MOST);
    fish.forEach(one -> Require.present("fish", one));
    fish = fish.stream().sorted(ORDER).toList();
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
