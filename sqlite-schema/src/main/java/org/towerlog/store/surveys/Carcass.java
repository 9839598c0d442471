package org.towerlog.store.surveys;

import java.time.Instant;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/**
 * A carcass that someone typed in.
 *
 * @param id random, as two fish can be alike in all else
 * @param entered when it was first saved, only to list fish in the order of the work
 */
public record Carcass(int year, String id, String species, Specimen fish, Instant entered)
    implements Entry {
  public static final Kind<Carcass> KIND = new Kind<>("carcass", Carcass.class);

  public Carcass {
    Require.between("year", year, 1900, 2200);
    Require.id("id", id);
    Require.id("species", species);
    Require.present("fish", fish);
    Require.present("entered", entered);
  }

  public static String key(int year, String id) {
    return year + "/" + id;
  }

  @Override
  public String key() {
    return key(year, id);
  }

  @Override
  public String period() {
    return Integer.toString(year);
  }
}
