package org.towerlog.store.stock;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * A year's age composition that was worked out elsewhere, for when its aged fish are not on record.
 *
 * @param shares each total age's share of the escapement
 */
public record EscapementAges(String species, int year, Map<Integer, Double> shares)
    implements Entry {
  public static final Kind<EscapementAges> KIND =
      new Kind<>("escapement-ages", EscapementAges.class);

  public EscapementAges {
    Require.id("species", species);
    Require.between("year", year, 1800, 2200);
    shares = Collections.unmodifiableMap(new TreeMap<>(Require.present("ages", shares)));
    double sum = 0;
    for (Map.Entry<Integer, Double> age : shares.entrySet()) {
      Require.between("age", age.getKey(), 1, Harvest.OLDEST);
      Require.between("share", Require.present("share", age.getValue()), 0, 1);
      sum += age.getValue();
    }
    if (Math.abs(sum - 1) > 1e-6) {
      throw new Refused("The shares of the ages of " + year + " must add up to 1.");
    }
  }

  @Override
  public String key() {
    return species + "/" + year;
  }

  @Override
  public String period() {
    return Integer.toString(year);
  }
}
