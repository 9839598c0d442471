package org.towerlog.app.escapement.sonar;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.estimates.composition.Age;
import org.towerlog.estimates.composition.SampledFish;
import org.towerlog.estimates.composition.Sex;
import org.towerlog.store.Records;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.Carcass;
import org.towerlog.store.surveys.CarcassBatch;
import org.towerlog.store.surveys.ScaleAge;
import org.towerlog.store.surveys.Specimen;

/** A site's carcasses, typed and imported together, each with the age read from its scales. */
public final class Carcasses {
  private Carcasses() {}

  /** The years that have carcasses of any species, in order. */
  public static List<Integer> years(Records records, Site site) {
    return Stream.of(Carcass.KIND, CarcassBatch.KIND)
        .flatMap(kind -> records.periods(kind, site.id()).stream())
        .map(Integer::valueOf)
        .distinct()
        .sorted()
        .toList();
  }

  /** The season's fish as the estimators take them. A partly read age is no age. */
  public static List<SampledFish> sample(Records records, SeasonKey season) {
    return of(records, season).stream().map(Carcasses::sampled).toList();
  }

  /** The season's fish: the imported ones, and then the typed ones in the order of the work. */
  public static List<Specimen> of(Records records, SeasonKey season) {
    Map<String, String> ages = new HashMap<>();
    for (Stored<ScaleAge> read : ages(records, season)) {
      ages.put(read.value().card() + "/" + read.value().position(), read.value().age());
    }
    return Stream.concat(
            imported(records, season).stream(),
            typed(records, season).stream().map(carcass -> carcass.value().fish()))
        .map(
            fish ->
                fish.withAge(ages.getOrDefault(fish.card() + "/" + fish.position(), fish.age())))
        .toList();
  }

  public static List<Specimen> imported(Records records, SeasonKey season) {
    return records
        .find(
            CarcassBatch.KIND,
            season.site().id(),
            CarcassBatch.key(season.year(), season.species()))
        .map(batch -> batch.value().fish())
        .orElse(List.of());
  }

  public static List<Stored<Carcass>> typed(Records records, SeasonKey season) {
    return records.in(Carcass.KIND, season.site().id(), Integer.toString(season.year())).stream()
        .filter(carcass -> carcass.value().species().equals(season.species()))
        .sorted(Comparator.comparing(carcass -> carcass.value().entered()))
        .toList();
  }

  public static List<Stored<ScaleAge>> ages(Records records, SeasonKey season) {
    return records.in(ScaleAge.KIND, season.site().id(), Integer.toString(season.year())).stream()
        .filter(read -> read.value().species().equals(season.species()))
        .toList();
  }

  private static SampledFish sampled(Specimen fish) {
    return new SampledFish(
        fish.sex() == null ? null : Sex.valueOf(fish.sex().toUpperCase(Locale.ROOT)),
        fish.age() == null ? null : Age.parse(fish.age()).orElse(null),
        fish.lengthMm() == null ? null : Double.valueOf(fish.lengthMm()));
  }
}
