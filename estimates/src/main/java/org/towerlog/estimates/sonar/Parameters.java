package org.towerlog.estimates.sonar;

import java.util.ArrayList;
import java.util.List;

/**
 * One value of each of the mixture's parameters, in their own units. In a row of draws they stand
 * in the order of the constants below, then c0 and c1 for each sonar type, then the mix's intercept
 * and slope if it is uncertain. The sampler's unbounded values stand in the same order.
 */
final class Parameters {
  /** Species by sex, in the order of {@link Priors#components}. */
  static final int COMPONENTS = 4;

  static final int MEAN = 0;
  static final int SD = 4;
  static final int MALE_SHARE = 8;
  static final int ERROR = 10;
  private static final int LINES = 11;

  private final Priors priors;
  private final int types;
  private final double[] row;

  Parameters(Priors priors, int types, double[] row) {
    this.priors = priors;
    this.types = types;
    this.row = row;
  }

  /** The place of a sonar type's c0; its c1 follows. The mix follows the last type. */
  static int line(int type) {
    return LINES + 2 * type;
  }

  static List<String> names(Priors priors, List<SonarType> types) {
    List<String> names = new ArrayList<>();
    for (String figure : List.of(" mean length", " length SD")) {
      for (String species : priors.species()) {
        names.add(species + " male" + figure);
        names.add(species + " female" + figure);
      }
    }
    priors.species().forEach(species -> names.add(species + " male share"));
    names.add("sonar length error");
    for (SonarType type : types) {
      names.add(type + " centre length");
      names.add(type + " slope");
    }
    if (!priors.mix().known()) {
      names.add("mix intercept");
      names.add("mix slope");
    }
    return names;
  }

  /** A component's mean true length, less that of the tethered fish. */
  double centredMean(int component) {
    return row[MEAN + component] - priors.calibration().meanTrue();
  }

  double sd(int component) {
    return row[SD + component];
  }

  /** The component's share of its species. */
  double share(int component) {
    double male = row[MALE_SHARE + component / 2];
    return component % 2 == 0 ? male : 1 - male;
  }

  /** Sigma. */
  double error() {
    return row[ERROR];
  }

  /** c0: the sonar length of a fish as long as the mean tethered fish. */
  double centre(int type) {
    return row[line(type)];
  }

  /** c1. */
  double slope(int type) {
    return row[line(type) + 1];
  }

  /** The chance of the first species, before a fish's length is seen. */
  double chanceOn(int dayOfYear) {
    SpeciesMix mix = priors.mix();
    int at = line(types);
    return mix.known()
        ? mix.chanceOn(dayOfYear)
        : SpeciesMix.logistic(row[at] + row[at + 1] * (dayOfYear - mix.centreDay()));
  }
}
