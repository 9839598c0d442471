package org.towerlog.store.surveys;

import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * How a site samples the carcasses of one species.
 *
 * @param target the carcasses wanted each season
 * @param ratio the true share of females over their share among carcasses; 1 for no correction
 * @param variance of that ratio
 */
public record Sampling(String species, int target, double ratio, double variance) implements Entry {
  public static final Kind<Sampling> KIND = new Kind<>("sampling", Sampling.class);

  public Sampling {
    Require.id("species", species);
    Require.between("target", target, 1, CarcassBatch.MOST);
    Require.between("variance", variance, 0, 1);
    if (!(ratio > 0 && ratio <= 2)) {
      throw new Refused("ratio", "must be above 0 and at most 2, not " + ratio + ".");
    }
  }

  @Override
  public String key() {
    return species;
  }

  @Override
  public String period() {
    return "";
  }
}
