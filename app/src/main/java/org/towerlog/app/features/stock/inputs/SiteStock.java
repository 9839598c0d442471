package org.towerlog.app.features.stock.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.FishYear;
import org.towerlog.estimates.stock.brood.PairedSonar;
import org.towerlog.estimates.stock.catchage.Survey;
import org.towerlog.store.Store;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.stock.Harvest;
import org.towerlog.store.stock.HarvestShares;
import org.towerlog.store.stock.SonarPair;
import org.towerlog.ui.Words;

/** A stock from a site's records. */
public final class SiteStock {
  private SiteStock() {}

  public static Stock of(Workspace workspace, Site site, String species) {
    Store store = workspace.store();
    List<String> notes = new ArrayList<>();
    Escapements escapements = SiteSurveys.escapements(workspace, site, species, notes);
    SortedMap<Integer, Survey> index = SiteSurveys.index(store, site, species);
    List<PairedSonar> pairs =
        store.all(SonarPair.KIND, site.id()).stream()
            .map(Stored::value)
            .filter(pair -> pair.species().equals(species))
            .map(
                p ->
                    new PairedSonar(
                        p.year(),
                        p.mainstemCount(),
                        p.stockCount(),
                        p.inriverHarvest(),
                        p.harvestBetween()))
            .toList();
    Map<String, String> usual =
        store
            .find(HarvestShares.KIND, site.id(), species)
            .map(kept -> Map.of("shares", Fisheries.text(kept.value())))
            .orElse(Map.of());
    return new Stock(
        site.name() + " " + Words.name(species),
        "From the site's stored escapements, ages and harvests.",
        escapements,
        harvests(store, site, species),
        index,
        pairs,
        List.of(),
        usual,
        notes);
  }

  private static List<FishSeries> harvests(Store store, Site site, String species) {
    Map<String, SortedMap<Integer, FishYear>> fisheries = new TreeMap<>();
    for (Stored<Harvest> stored : store.all(Harvest.KIND, site.id())) {
      Harvest harvest = stored.value();
      if (harvest.species().equals(species)) {
        fisheries
            .computeIfAbsent(harvest.fishery(), name -> new TreeMap<>())
            .put(
                harvest.year(),
                new FishYear(harvest.fish(), new TreeMap<>(harvest.byAge()), harvest.sampled()));
      }
    }
    return fisheries.entrySet().stream()
        .map(f -> FishTables.withEveryAge(new FishSeries(f.getKey(), f.getValue())))
        .toList();
  }
}
