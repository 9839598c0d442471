package org.towerlog.app.platform.workspace;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.towerlog.store.Kind;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.DailyHistory;

/** The seasons in which a site has counts or sonar recordings. */
public final class Years {
  private record Counted(Site site) {}

  private Years() {}

  public static List<Integer> counted(Workspace workspace, Site site) {
    return workspace.cache().get(new Counted(site), () -> find(workspace, site));
  }

  /** Those seasons, and the ones that have imported or typed daily totals. */
  public static List<Integer> known(Workspace workspace, Site site) {
    SortedSet<Integer> years = new TreeSet<>(counted(workspace, site));
    workspace
        .store()
        .periods(DailyHistory.KIND, site.id())
        .forEach(year -> years.add(Integer.valueOf(year)));
    return List.copyOf(years);
  }

  private static List<Integer> find(Workspace workspace, Site site) {
    SortedSet<Integer> years = new TreeSet<>();
    for (Kind<?> kind : workspace.collect(Feature::evidence)) {
      Optional<LocalDate> date = workspace.store().firstDate(kind, site.id(), site.firstDay(1899));
      while (date.isPresent()) {
        int year = site.seasonOf(date.get());
        years.add(year);
        date = workspace.store().firstDate(kind, site.id(), site.firstDay(year + 1));
      }
    }
    return List.copyOf(years);
  }

  /** The present season if it is known, or if none was counted; else the last counted. */
  public static int latest(Workspace workspace, Site site) {
    int present = site.seasonOf(workspace.today(site));
    List<Integer> years = counted(workspace, site);
    return years.isEmpty() || known(workspace, site).contains(present)
        ? present
        : years.get(years.size() - 1);
  }
}
