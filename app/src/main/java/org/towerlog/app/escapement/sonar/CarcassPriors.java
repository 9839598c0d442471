package org.towerlog.app.escapement.sonar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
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

  record Fitted(Map<String, CarcassLengths.Result> bySex) {}

  private record Key(SeasonKey season) {}

  private CarcassPriors() {}

  static Sourced of(Workspace workspace, SeasonKey season, String sex) {
    Site site = season.site();
    List<Site> rivers =
        Stream.concat(
                Stream.of(site),
                Optional.ofNullable(site.sister()).flatMap(workspace::findSite).stream())
            .toList();
    for (Site river : rivers) {
      CarcassLengths.Result result =
          fitted(workspace, new SeasonKey(river, season.year(), season.species())).bySex().get(sex);
      if (result != null) {
        return sourced(result, river.name());
      }
    }
    Sourced sent = SisterPriors.lengths(workspace, season, sex);
    if (sent != null) {
      return sent;
    }
    SpeciesLengths usual = SpeciesLengths.byDefault(season.species());
    if (usual == null) {
      throw new CannotEstimate(
          "The sonar's fish cannot be split: no lengths are known for %s %s. Import carcasses, or give a priors file."
              .formatted(sex, season.species()));
    }
    return new Sourced(sex.equals("male") ? usual.male() : usual.female(), null);
  }

  static Sourced sourced(CarcassLengths.Result result, String river) {
    return new Sourced(
        result.prior(),
        "%s %s carcasses of %s, shrunk towards all years' mean"
            .formatted(
                Words.fish(result.carcasses()),
                river,
                result.years().stream().map(String::valueOf).collect(Collectors.joining(", "))));
  }

  /** Kept on disk, as reading decades of carcasses would be the larger part of a cold command. */
  private static Fitted fitted(Workspace workspace, SeasonKey season) {
    Store store = workspace.store();
    Site site = season.site();
    Supplier<Fitted> fit =
        () -> {
          Map<String, CarcassLengths.Result> bySex = new TreeMap<>();
          read(store, site, season.species())
              .forEach(
                  (sex, lengths) ->
                      bySex.compute(sex, (s, none) -> lengths.priorFor(season.year())));
          return new Fitted(bySex);
        };
    return workspace.cache().get(new Key(season), Fitted.class, fit);
  }

  static Map<String, CarcassLengths> read(Records records, Site site, String species) {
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
