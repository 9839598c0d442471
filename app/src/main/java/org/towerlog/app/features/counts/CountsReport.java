package org.towerlog.app.features.counts;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.features.counts.imports.HourlySheet;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.CountTimes;
import org.towerlog.store.tower.Passage;

/** A season's counts as rows, which {@link HourlySheet} reads back. */
public final class CountsReport {
  private CountsReport() {}

  public static Report of(Workspace workspace, Site site, int year) {
    TowerLog log = TowerLog.of(workspace, site, year);
    List<Count> counts =
        log.dates().stream().flatMap(date -> log.on(date).stream()).map(Stored::value).toList();
    Report.Builder<Count> report =
        Report.rows(counts)
            .field("date", Count::date)
            .field("hour", Count::hour)
            .field("section", count -> count.section().isEmpty() ? null : count.section())
            .field("observer", Count::observer)
            .field("clarity", Count::clarity)
            .field("minutes", 1, Count::minutes);
    Set<String> species = new LinkedHashSet<>(site.species());
    counts.forEach(count -> species.addAll(count.fish().keySet()));
    for (String name : species) {
      report.field(name + "_up", count -> passage(count, name, Passage::up));
      report.field(name + "_down", count -> passage(count, name, Passage::down));
    }
    report.field("note", Count::note).field("missed", Count::missed);
    if (log.site().protocol().dayStart() > 0) {
      report.field("count_day", count -> site.dayOf(count.date(), count.hour()));
    }
    Map<String, String> times =
        workspace
            .store()
            .between(
                CountTimes.KIND, site.id(), site.firstDay(year).minusDays(1), site.lastDay(year))
            .stream()
            .map(Stored::value)
            .collect(Collectors.toMap(CountTimes::key, WatchedTimes::write));
    if (counts.stream().map(Count::key).anyMatch(times::containsKey)) {
      report.field("times_watched", count -> times.get(count.key()));
    }
    return report.build();
  }

  private static @Nullable Integer passage(
      Count count, String species, ToIntFunction<Passage> direction) {
    Passage passage = count.fish().get(species);
    return passage == null ? null : direction.applyAsInt(passage);
  }
}
