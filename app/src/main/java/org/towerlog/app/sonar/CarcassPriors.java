package org.towerlog.app.sonar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.season.SeasonKey;
import org.towerlog.app.surveys.Carcasses;
import org.towerlog.app.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.sonar.CarcassLengths;
import org.towerlog.estimates.sonar.LengthPrior;
import org.towerlog.estimates.sonar.SpeciesLengths;
import org.towerlog.store.Records;
import org.towerlog.store.Store;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.Specimen;
import org.towerlog.ui.Words;

/** A species' length priors: from the site's carcasses, else its sister's, else the defaults. */
final class CarcassPriors {
  /**
   * One sex's prior.
   *
   * @param source what it rests on, or null when it is the default
   */
  record Sourced(LengthPrior prior, @Nullable String source) {}

  private record Key(String site, String species) {}

  private CarcassPriors() {}

  static Sourced of(Workspace workspace, SeasonKey season, String sex) {
    Site site = season.site();
    List<Site> rivers =
        Stream.concat(
                Stream.of(site),
                Optional.ofNullable(site.sister()).flatMap(workspace::findSite).stream())
            .toList();
    for (Site river : rivers) {
      CarcassLengths lengths = lengths(workspace, river, season.species()).get(sex);
      CarcassLengths.Result result = lengths == null ? null : lengths.priorFor(season.year());
      if (result != null) {
        return new Sourced(
            result.prior(),
            "%s %s carcasses of %s, shrunk towards all years' mean"
                .formatted(
                    Words.fish(result.carcasses()),
                    river.name(),
                    result.years().stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(", "))));
      }
    }
    SpeciesLengths usual = SpeciesLengths.byDefault(season.species());
    if (usual == null) {
      throw new CannotEstimate(
          "The sonar's fish cannot be split: no lengths are known for %s %s. Import carcasses, or give a priors file."
              .formatted(sex, season.species()));
    }
    return new Sourced(sex.equals("male") ? usual.male() : usual.female(), null);
  }

  private static Map<String, CarcassLengths> lengths(
      Workspace workspace, Site site, String species) {
    Store store = workspace.store();
    return workspace
        .cache()
        .get(
            new Key(site.id(), species),
            Carcasses.stamp(store, site),
            () -> read(store, site, species));
  }

  private static Map<String, CarcassLengths> read(Records records, Site site, String species) {
    Map<String, Map<Integer, List<Double>>> bySex = new HashMap<>();
    for (int year : Carcasses.years(records, site)) {
      for (Specimen fish : Carcasses.of(records, new SeasonKey(site, year, species))) {
        if (fish.sex() != null && fish.lengthMm() != null) {
          bySex
              .computeIfAbsent(fish.sex(), sex -> new HashMap<>())
              .computeIfAbsent(year, y -> new ArrayList<>())
              .add(fish.lengthMm().doubleValue());
        }
      }
    }
    return bySex.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, sex -> new CarcassLengths(sex.getValue())));
  }
}
