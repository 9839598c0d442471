package org.towerlog.app.server.office;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.features.season.DailyReport;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.store.StoreFailure;
import org.towerlog.store.Watched;
import org.towerlog.store.site.Site;
import org.towerlog.sync.office.EstimateTables;
import org.towerlog.sync.office.EstimateTables.DayRow;
import org.towerlog.sync.office.EstimateTables.SeasonRow;
import org.towerlog.sync.office.EstimateTables.SiteRow;

/**
 * Keeps the {@link EstimateTables} in step with the records. All of a site's seasons are estimated
 * again together, because one year's counts are history for the models of the others.
 */
final class SiteEstimates {
  private static final Logger LOG = Logger.getLogger(SiteEstimates.class.getName());

  private final Workspace workspace;
  private final EstimateTables tables;
  private final Map<String, Object> locks = new ConcurrentHashMap<>();

  SiteEstimates(Workspace workspace) {
    this.workspace = workspace;
    this.tables = new EstimateTables(workspace.store().database());
  }

  private boolean isCurrent(Site site) {
    return tables.site(site.id()).filter(row -> workspace.cache().holds(row.stamp())).isPresent();
  }

  /** If records arrive meanwhile, nothing is written; the next update takes them in. */
  void update(Site asked) {
    synchronized (locks.computeIfAbsent(asked.id(), id -> new Object())) {
      if (isCurrent(asked)) {
        return;
      }
      Map<SeasonRow, List<DayRow>> seasons = new LinkedHashMap<>();
      Watched<SiteRow> made =
          workspace
              .store()
              .watch(() -> estimate(workspace.findSite(asked.id()).orElse(asked), seasons));
      String stamp = workspace.cache().stamp(made.basis());
      SiteRow row =
          new SiteRow(asked.id(), stamp, made.value().latestDay(), made.value().unsignedDays());
      tables.replace(row, seasons, () -> workspace.cache().holds(stamp));
    }
  }

  private SiteRow estimate(Site site, Map<SeasonRow, List<DayRow>> into) {
    List<Integer> years = Years.known(workspace, site);
    for (int year : years) {
      site.species().forEach(species -> estimate(new SeasonKey(site, year, species), into));
    }
    int unsigned =
        years.isEmpty()
            ? 0
            : SignOffs.of(workspace, site, years.get(years.size() - 1))
                .unsigned(workspace.today(site, years.get(years.size() - 1)))
                .size();
    return new SiteRow(site.id(), "", latestDay(site), unsigned);
  }

  /** One season that cannot be estimated says so in its row, and holds up no other. */
  private void estimate(SeasonKey key, Map<SeasonRow, List<DayRow>> into) {
    try {
      Escapement escapement = Seasons.best(workspace, key);
      into.put(
          total(escapement),
          DailyReport.rows(escapement).stream().map(SiteEstimates::day).toList());
    } catch (StoreFailure e) {
      throw e;
    } catch (RuntimeException e) {
      LOG.log(Level.WARNING, "Cannot estimate " + key, e);
      String why = "It cannot be estimated: " + e.getMessage();
      into.put(
          new SeasonRow(key.year(), key.species(), null, null, null, why, null, false), List.of());
    }
  }

  private static SeasonRow total(Escapement escapement) {
    Estimate estimate = escapement.total().estimate();
    GoalStatus status = escapement.verdict().goal();
    return new SeasonRow(
        escapement.key().year(),
        escapement.key().species(),
        estimate == null ? null : estimate.value(),
        estimate == null ? null : estimate.se(),
        escapement.total().countedMinimum(),
        escapement.verdict().reason(),
        status == null ? null : status.code(),
        escapement.running());
  }

  private static DayRow day(DailyReport.Row row) {
    return new DayRow(
        row.date(),
        row.method().code(),
        row.estimate(),
        row.se(),
        row.cumulative(),
        row.inProgress());
  }

  private @Nullable LocalDate latestDay(Site site) {
    return workspace.collect(Feature::evidence).stream()
        .flatMap(kind -> workspace.store().periods(kind, site.id()).stream())
        .filter(period -> period.contains("-"))
        .max(Comparator.naturalOrder())
        .map(LocalDate::parse)
        .orElse(null);
  }
}
