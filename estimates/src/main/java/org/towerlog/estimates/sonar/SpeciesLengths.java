package org.towerlog.estimates.sonar;

import org.jspecify.annotations.Nullable;

/** What is known of one species' true lengths before the sonar's fish are seen. */
public record SpeciesLengths(String species, LengthPrior male, LengthPrior female) {

  /**
   * The lengths to assume at a site with no carcasses, or null for a species that has none.
   *
   * <p>Chinook and chum means are those of the Salcha carcasses of 2017, and the Chinook females'
   * SD is their SE times the root of their number (Matter and Tyers 2020, Table 13 and text). All
   * else is an assumed round figure. The standard errors are wide, as rivers and years differ.
   */
  public static @Nullable SpeciesLengths byDefault(String species) {
    return switch (species) {
      case "chinook" ->
          new SpeciesLengths(
              species, new LengthPrior(705, 40, 120, 10), new LengthPrior(782, 30, 57, 6));
      case "chum" -> assumed(species, 574, 548, 35, 20);
      case "sockeye" -> assumed(species, 560, 530, 45, 30);
      case "coho" -> assumed(species, 570, 560, 50, 30);
      case "pink" -> assumed(species, 450, 440, 35, 30);
      default -> null;
    };
  }

  private static SpeciesLengths assumed(
      String species, double male, double female, double sd, double meanSe) {
    return new SpeciesLengths(
        species, new LengthPrior(male, meanSe, sd, 6), new LengthPrior(female, meanSe, sd, 6));
  }
}
