package org.towerlog.store.sonar;

import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * A biologist's choices for one season's sonar.
 *
 * @param shortestMm fish under this length are kept but not counted
 * @param species the two to split the fish between, or none for the site's first two
 * @param excludedYears the site's years whose tower counts the species mix leaves out
 * @param mixKnown whether the mix from those counts is taken as exact, so that lengths cannot move
 *     it
 * @param priors the text of a priors file that replaces the site's own records, or null
 */
public record SonarPlan(
    int year,
    int shortestMm,
    List<String> species,
    List<Integer> excludedYears,
    boolean mixKnown,
    @Nullable String priors)
    implements Entry {
  public static final Kind<SonarPlan> KIND = new Kind<>("sonar-plan", SonarPlan.class);
  public static final int LONGEST_PRIORS = 50_000;

  public SonarPlan {
    Require.between("year", year, 1900, 2200);
    Require.between("shortest length", shortestMm, 0, 1500);
    species = List.copyOf(Require.present("species", species));
    species.forEach(name -> Require.id("species", name));
    if (!species.isEmpty() && (species.size() != 2 || species.get(0).equals(species.get(1)))) {
      throw new Refused("species", "must be two different names.");
    }
    Require.present("excluded years", excludedYears)
        .forEach(one -> Require.between("excluded years", one, 1900, 2200));
    excludedYears = List.copyOf(new TreeSet<>(excludedYears));
    priors = Require.optionalText("priors", priors, LONGEST_PRIORS);
  }

  @Override
  public String key() {
    return period();
  }

  @Override
  public String period() {
    return Integer.toString(year);
  }
}
