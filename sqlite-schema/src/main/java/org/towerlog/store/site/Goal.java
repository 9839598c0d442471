package org.towerlog.store.site;

import org.towerlog.store.Refused;

/** The range of escapement that managers aim for. */
public record Goal(long lower, long upper) {
  public Goal {
    if (lower < 0 || upper < lower || upper > 1_000_000_000) {
      throw new Refused(
          "goal", "must run from a lower number to a higher, not " + lower + " to " + upper + ".");
    }
  }
}
