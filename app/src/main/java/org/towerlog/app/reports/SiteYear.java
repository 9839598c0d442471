package org.towerlog.app.reports;

import java.util.List;
import java.util.SortedSet;
import org.towerlog.app.season.SeasonKey;
import org.towerlog.app.surveys.AnnualEscapement;
import org.towerlog.app.surveys.LongSeries;
import org.towerlog.app.surveys.SeasonSample;
import org.towerlog.app.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;

/** The season that a report or an export is about. */
record SiteYear(Workspace workspace, Site site, int year, List<String> species) {
  SiteYear(Workspace workspace, Site site, int year) {
    this(workspace, site, year, site.species());
  }

  List<SeasonKey> seasons() {
    return species.stream().map(name -> new SeasonKey(site, year, name)).toList();
  }

  /** The long series up to this year. A report of an earlier season knows nothing of later ones. */
  List<AnnualEscapement> series(SeasonKey season) {
    return LongSeries.escapements(workspace, site, season.species()).stream()
        .filter(annual -> annual.year() <= year)
        .toList();
  }

  List<SeasonSample> samples(SeasonKey season) {
    return LongSeries.samples(workspace, site, season.species()).stream()
        .filter(sample -> sample.season().year() <= year)
        .toList();
  }

  String fileName(String ending) {
    return site.id() + "-" + year + ending;
  }

  SiteYear requireRecords() {
    SortedSet<Integer> years = LongSeries.years(workspace, site);
    if (!years.contains(year)) {
      throw new Refused(
          "%s has no records of %s.%s"
              .formatted(
                  site.name(),
                  year,
                  years.isEmpty() ? "" : " Its latest season is " + years.last() + "."));
    }
    return this;
  }
}
