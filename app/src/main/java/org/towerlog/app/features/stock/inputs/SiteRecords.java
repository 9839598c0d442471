package org.towerlog.app.features.stock.inputs;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.sites.CountingSeason;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.labels.RowLabels;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Layout;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.brood.PairedSonar;
import org.towerlog.estimates.stock.brood.Scenario;
import org.towerlog.store.Author;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.StaleEdit;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Goal;
import org.towerlog.store.site.SeasonGoal;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.TimelineEdit;
import org.towerlog.store.stock.EscapementAges;
import org.towerlog.store.stock.Harvest;
import org.towerlog.store.stock.HarvestShares;
import org.towerlog.store.stock.SonarPair;
import org.towerlog.ui.Words;

/** Writes a site's stock records, for the commands and the pages alike. */
public record SiteRecords(Site site, String species) {

  /** Each fishery's year in the file replaces the stored one. Other years stay. */
  public Import harvests(InputFile file, Hints hints, @Nullable String fishery) {
    Summary found = new Summary();
    List<FishSeries> harvests =
        FishTables.harvests(ownRows(file, hints, FishTables.HARVESTS, found), fishery);
    return (edit, summary) -> {
      summary.include(found);
      for (FishSeries series : harvests) {
        series
            .years()
            .forEach(
                (year, fish) -> {
                  summary.count(
                      "Harvests",
                      edit.put(
                          Harvest.KIND,
                          site.id(),
                          new Harvest(
                              species,
                              series.name(),
                              year,
                              fish.total(),
                              fish.byAge(),
                              fish.sampled())));
                  if (!fish.aged()) {
                    summary.oddity(
                        "A total with no ages, which the analyses split as other fish are split",
                        series.name() + " " + year);
                  }
                });
        if (!series.years().isEmpty()) {
          summary.fact(
              "%s: %s from %d to %d."
                  .formatted(
                      series.name(),
                      Words.count(series.years().size(), "year"),
                      series.years().firstKey(),
                      series.years().lastKey()));
        }
      }
    };
  }

  public Import ages(InputFile file, Hints hints) {
    Summary found = new Summary();
    Map<Integer, Map<Integer, Double>> years =
        FishTables.ageShares(ownRows(file, hints, FishTables.AGE_SHARES, found));
    return (edit, summary) -> {
      summary.include(found);
      years.forEach(
          (year, shares) ->
              summary.count(
                  "Age compositions",
                  edit.put(
                      EscapementAges.KIND, site.id(), new EscapementAges(species, year, shares))));
    };
  }

  public Import pairs(InputFile file, Hints hints) {
    Summary found = new Summary();
    List<PairedSonar> pairs = YearTables.pairs(ownRows(file, hints, YearTables.PAIRS, found));
    return (edit, summary) -> {
      summary.include(found);
      for (PairedSonar pair : pairs) {
        SonarPair record =
            new SonarPair(
                species,
                pair.year(),
                pair.mainstemCount(),
                pair.stockCount(),
                pair.inriverHarvest(),
                pair.harvestBetween());
        summary.count("Paired counts", edit.put(SonarPair.KIND, site.id(), record));
      }
      summary.fact(
          "The stock's mean share in this file is "
              + Words.percent(PairedSonar.meanShare(pairs))
              + ".");
    };
  }

  /** Of a table that names species or rivers, the rows of this stock. */
  private Table ownRows(InputFile file, Hints hints, Layout own, Summary found) {
    Layout layout = own.with(Headings.SPECIES, Headings.RIVER);
    RowLabels labels = new RowLabels(file.table(hints.about(species), layout), layout, found);
    labels.species(site, List.of(species));
    labels.river(site, true);
    labels.unread().check();
    return labels.table();
  }

  /** Deletes a fishery's harvests, of one year or of all, and says what was done. */
  public String removeHarvests(
      Workspace workspace, String fishery, @Nullable Integer year, Author by) {
    String id = Fisheries.id(fishery);
    int removed =
        workspace
            .store()
            .edit(
                by,
                edit -> {
                  List<Stored<Harvest>> found =
                      edit.all(Harvest.KIND, site.id()).stream()
                          .filter(
                              h ->
                                  h.value().species().equals(species)
                                      && h.value().fishery().equals(id))
                          .filter(h -> year == null || h.value().year() == year)
                          .toList();
                  found.forEach(harvest -> edit.delete(Harvest.KIND, harvest));
                  return found.size();
                });
    if (removed == 0) {
      throw new Refused(
          "There is no "
              + species
              + " harvest of the fishery '"
              + id
              + "' at "
              + site.id()
              + (year == null ? "." : " in " + year + "."));
    }
    return "Removed "
        + Words.count(removed, "year")
        + " of the "
        + id
        + " harvest. The history keeps them.";
  }

  /** Makes these the scenarios that the site's analyses start from, and says what was done. */
  public String keepShares(Workspace workspace, String text, Author by) {
    Stock stock = SiteStock.of(workspace, site, species);
    List<Scenario> scenarios = Fisheries.scenarios(text, stock.pairs());
    scenarios.forEach(scenario -> scenario.requireFisheries(stock.harvests()));
    HarvestShares shares =
        new HarvestShares(species, scenarios.stream().map(Scenario::shares).toList());
    workspace.store().edit(by, edit -> edit.put(HarvestShares.KIND, site.id(), shares));
    return "Kept " + Words.count(scenarios.size(), "scenario") + " for " + stock.name() + ".";
  }

  /**
   * Makes a range the site's goal, from the season being counted or else the next, and says what
   * was done.
   *
   * @param basis how the range was reached, for the history
   * @param seen the version of the site that the user was looking at, or null to take it as it is
   */
  public String adopt(
      Workspace workspace, Goal goal, String basis, @Nullable String seen, Author by) {
    String reason = by.reason() == null ? basis : by.reason() + " (" + basis + ")";
    Author author =
        Author.typed(by.name(), reason.substring(0, Math.min(reason.length(), Require.NOTE)));
    return workspace.store().edit(author, edit -> adopt(workspace, edit, goal, seen));
  }

  private String adopt(Workspace workspace, Edit edit, Goal goal, @Nullable String seen) {
    if (seen != null
        && !seen.equals(edit.find(Site.KIND, site.id(), Site.KEY).orElseThrow().version())) {
      throw new StaleEdit(
          "This site was changed since you opened it. Nothing was saved; look at it again first.");
    }
    int year = CountingSeason.on(workspace, edit, site, workspace.today(site));
    TimelineEdit timeline = new TimelineEdit(edit, site.id(), year);
    Goal before = timeline.site().in(year).goals().get(species);
    timeline.set(new SeasonGoal(year, species, goal));
    return "The %s goal at %s is now %s%s, from %s on. The camp gets it at its next sync."
        .formatted(
            Words.name(species),
            site.name(),
            range(goal),
            before == null || before.equals(goal) ? "" : ", in place of " + range(before),
            year);
  }

  private static String range(Goal goal) {
    return Words.range((double) goal.lower(), (double) goal.upper());
  }
}
