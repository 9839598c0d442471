package org.towerlog.estimates.sonar;

import java.util.List;

/**
 * All that the mixture knows before it sees the sonar's fish.
 *
 * @param mix the chance of the first species
 */
public record Priors(
    SpeciesLengths first, SpeciesLengths second, SpeciesMix mix, Calibration calibration) {
  public Priors {
    if (first.species().equals(second.species())) {
      throw new IllegalArgumentException("Apportioning needs two different species");
    }
  }

  public List<String> species() {
    return List.of(first.species(), second.species());
  }

  /** The mixture's four components: first species male and female, then the second's. */
  List<LengthPrior> components() {
    return List.of(first.male(), first.female(), second.male(), second.female());
  }
}
