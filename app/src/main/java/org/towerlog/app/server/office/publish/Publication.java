package org.towerlog.app.server.office.publish;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.escapement.years.YearComparison;
import org.towerlog.app.features.review.YearsChart;
import org.towerlog.app.features.season.DailyReport;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.publish.PublicSeason.OtherYear;
import org.towerlog.app.server.office.publish.PublicSeason.SignedDay;
import org.towerlog.app.server.office.publish.PublicSeason.Species;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.Day;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.SignOff;

/**
 * What is published of a site. Days that are not signed off are taken out before anything is summed
 * or drawn, so that none can be worked out from the others.
 *
 * @param charts each species' chart, as HTML
 */
record Publication(PublicSeason season, Map<String, String> charts) {
  static Publication of(Workspace workspace, Site site) {
    Instant now = workspace.clock().instant();
    SortedSet<Integer> years = new TreeSet<>(Comparator.reverseOrder());
    workspace
        .store()
        .periods(SignOff.KIND, site.id())
        .forEach(date -> years.add(site.seasonOf(LocalDate.parse(date))));
    List<Species> all = new ArrayList<>();
    Map<String, String> charts = new TreeMap<>();
    for (int year : years) {
      SignOffs signOffs = SignOffs.of(workspace, site.in(year), year);
      for (String name : site.species()) {
        Escapement whole = Seasons.best(workspace, new SeasonKey(site, year, name));
        NavigableSet<LocalDate> signed =
            whole.season().days().stream()
                .map(Day::date)
                .filter(date -> signOffs.status(date) == SignOffs.Status.SIGNED)
                .collect(Collectors.toCollection(TreeSet::new));
        if (!signed.isEmpty()) {
          Escapement shown = whole.only(signed);
          YearComparison comparison = YearComparison.of(workspace, shown, signed.last());
          YearComparison earlier =
              new YearComparison(
                  shown.key(),
                  comparison.date(),
                  comparison.years().stream().filter(other -> other.year() <= year).toList());
          all.add(species(shown, signed, earlier));
          charts.put(name, YearsChart.plain(shown, earlier).html());
        }
      }
      if (!all.isEmpty()) {
        return new Publication(
            new PublicSeason(site.id(), site.name(), true, now, year, all), charts);
      }
    }
    return new Publication(new PublicSeason(site.id(), site.name(), true, now, null, all), charts);
  }

  private static Species species(Escapement shown, Set<LocalDate> signed, YearComparison years) {
    SeasonKey key = shown.key();
    Interval goal = key.goal();
    int missing = shown.season().gaps().size();
    return new Species(
        key.species(),
        goal == null ? null : goal.lower(),
        goal == null ? null : goal.upper(),
        shown.verdict().fish(),
        shown.verdict().atLeast(),
        missing,
        !shown.cautions().isEmpty(),
        missing == 0 ? years.rankWords() : null,
        DailyReport.rows(shown).stream()
            .filter(row -> signed.contains(row.date()))
            .map(
                row ->
                    new SignedDay(
                        row.date(),
                        row.method().code(),
                        row.estimate(),
                        row.se(),
                        row.cumulative()))
            .toList(),
        years.years().stream()
            .filter(year -> year.year() < key.year())
            .map(
                year ->
                    new OtherYear(
                        year.year(), year.toDate(), year.gap() == null, year.total(), year.whole()))
            .toList());
  }
}
