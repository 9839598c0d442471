package org.towerlog.estimates.sonar;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.season.JointDays;

/**
 * A season's sonar fish, split between species. For each of 1,000 posterior draws, every fish is
 * given a species at random by its chances, and each species is expanded.
 */
public final class Apportionment {
  private static final int IMPUTATIONS = 1000;

  /** The seed's stream for drawing species; the chains take the first few. */
  private static final int SPECIES_STREAM = -1;

  private final List<String> species;
  private final List<JointDays> days;
  private final double[] chances;
  private final Estimate firstSpecies;
  private final @Nullable Mixture mixture;

  private Apportionment(
      List<String> species,
      List<JointDays> days,
      double[] chances,
      Estimate firstSpecies,
      @Nullable Mixture mixture) {
    this.species = species;
    this.days = days;
    this.chances = chances;
    this.firstSpecies = firstSpecies;
    this.mixture = mixture;
  }

  /** Where only one species runs, every counted fish is of it. */
  public static Apportionment allOf(String species, SonarCounts counts) {
    return undivided(List.of(species), counts);
  }

  /** Fits the mixture and splits the fish between its two species. */
  public static Apportionment of(SonarCounts counts, Priors priors, long seed) {
    if (counts.fish().isEmpty()) {
      return undivided(priors.species(), counts);
    }
    Mixture mixture = Mixture.fit(counts.fish(), priors, seed);
    NavigableMap<LocalDate, SonarDay> usable = usableDays(counts);
    Imputations first = new Imputations(usable);
    Imputations second = new Imputations(usable);
    RandomGenerator random = Chains.generator(seed, SPECIES_STREAM);
    double[] meanChances = new double[counts.fish().size()];
    boolean[] isFirst = new boolean[meanChances.length];
    double[] expected = new double[IMPUTATIONS];
    double withinDraws = 0;
    for (int m = 0; m < IMPUTATIONS; m++) {
      double[] drawn = mixture.chances(m * mixture.draws().size() / IMPUTATIONS);
      for (int i = 0; i < drawn.length; i++) {
        isFirst[i] = random.nextFloat() < drawn[i];
        meanChances[i] += drawn[i];
        expected[m] += drawn[i];
        withinDraws += drawn[i] * (1 - drawn[i]);
      }
      first.add(i -> isFirst[i]);
      second.add(i -> !isFirst[i]);
    }
    Arrays.setAll(meanChances, i -> meanChances[i] / IMPUTATIONS);
    Estimate fish =
        new Estimate(
            StatUtils.mean(expected), StatUtils.variance(expected) + withinDraws / IMPUTATIONS);
    return new Apportionment(
        priors.species(), List.of(first.combined(), second.combined()), meanChances, fish, mixture);
  }

  /** For one species, or for no fish: there is nothing to split. */
  private static Apportionment undivided(List<String> species, SonarCounts counts) {
    Imputations all = new Imputations(usableDays(counts));
    all.add(any -> true);
    double[] certain = new double[counts.fish().size()];
    Arrays.fill(certain, 1);
    return new Apportionment(
        species,
        Collections.nCopies(species.size(), all.combined()),
        certain,
        new Estimate(certain.length, 0.0),
        null);
  }

  private static NavigableMap<LocalDate, SonarDay> usableDays(SonarCounts counts) {
    NavigableMap<LocalDate, SonarDay> days = new TreeMap<>();
    counts.dates().forEach(date -> days.put(date, new SonarDay(date, counts)));
    days.values().removeIf(day -> !day.expand(any -> true).standsAlone());
    return days;
  }

  /** The one or two species that the fish were split between. */
  public List<String> species() {
    return species;
  }

  /** A species' days that have two complete shifts; none for a species outside the split. */
  public JointDays days(String name) {
    return species.contains(name) ? days.get(species.indexOf(name)) : JointDays.NONE;
  }

  /** For each fish of {@link SonarCounts#fish}, the chance that it is of a species. */
  public double[] chances(String name) {
    return isFirst(name) ? chances.clone() : Arrays.stream(chances).map(p -> 1 - p).toArray();
  }

  /** How many of the counted fish are of a species, before any expansion. */
  public Estimate fish(String name) {
    return isFirst(name)
        ? firstSpecies
        : new Estimate(chances.length - firstSpecies.value(), firstSpecies.variance());
  }

  /** The fitted model, or null when there was nothing to split. */
  public @Nullable Mixture mixture() {
    return mixture;
  }

  private boolean isFirst(String name) {
    if (!species.contains(name)) {
      throw new IllegalArgumentException(
          "The fish were split between " + species + ", not " + name);
    }
    return species.get(0).equals(name);
  }
}
