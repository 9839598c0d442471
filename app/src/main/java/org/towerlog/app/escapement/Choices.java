package org.towerlog.app.escapement;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.tower.Rules;
import org.towerlog.store.Refused;

/**
 * How a season is to be estimated.
 *
 * @param from its first day, or null to go by the season's plan and then by its counts
 * @param to its last day, likewise
 * @param seed of the random draws behind sonar and modelled days
 */
public record Choices(
    Source source, Rules rules, @Nullable LocalDate from, @Nullable LocalDate to, long seed) {
  public static final Choices USUAL =
      new Choices(Source.BEST, Rules.PUBLISHED, null, null, Chains.DEFAULT_SEED);

  /** Every source in its order, or one alone with no gap filled. */
  public enum Source {
    BEST,
    TOWER,
    SONAR
  }

  public Choices {
    if (from != null && to != null && to.isBefore(from)) {
      throw new Refused("to", "(" + to + ") must not be before from (" + from + ").");
    }
  }
}
