package org.towerlog.store.surveys;

import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/**
 * A year's escapement that was worked out elsewhere, as by mark-recapture or in a published report.
 *
 * @param se null when it is unknown
 * @param minimum whether the true number can only be higher
 */
public record AnnualEstimate(
    int year,
    String species,
    double estimate,
    @Nullable Double se,
    String method,
    boolean minimum,
    @Nullable String note)
    implements Entry {
  public static final Kind<AnnualEstimate> KIND =
      new Kind<>("annual-estimate", AnnualEstimate.class);

  public AnnualEstimate {
    Require.between("year", year, 1900, 2200);
    Require.id("species", species);
    Require.between("estimate", estimate, 0, 1_000_000_000);
    Require.between("se", se, 0, 1_000_000_000);
    method = Require.text("method", method, Require.NAME);
    note = Require.optionalText("note", note, Require.NOTE);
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
