package org.towerlog.app.features.reports;

import java.util.List;
import java.util.SortedSet;
import org.towerlog.app.features.surveys.AnnualEscapement;
import org.towerlog.app.features.surveys.LongSeries;
import org.towerlog.app.features.surveys.SeasonSample;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;

/** The season that a report or an export is about. */
public record SiteYear(Workspace workspace, Site site, int year, List<String> species) {
  public SiteYear(Workspace workspace, Site site, int year) {
    this(workspace, site, year, site.species());
  }

  public List<SeasonKey> seasons() {
    return species.stream().map(name -> new SeasonKey(site, year, name)).toList();
  }

  /** The long series up to this year. A report of an earlier season knows nothing of later ones. */
  public List<AnnualEscapement> series(SeasonKey season) {
    return LongSeries.escapements(workspace, site, season.species()).stream()
        .filter(annual -> annual.year() <= year)
        .toList();
  }

  public List<SeasonSample> samples(SeasonKey season) {
    return LongSeries.samples(workspace, site, season.species()).stream()
        .filter(sample -> sample.season().year() <= year)
        .toList();
  }

  public String fileName(String ending) {
    return site.id() + "-" + year + ending;
  }

  public SiteYear requireRecords() {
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
