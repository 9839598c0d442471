package org.towerlog.app.platform.workspace;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.towerlog.store.Kind;
import org.towerlog.store.site.Site;

/** The seasons in which a site has counts or sonar recordings. */
public final class Years {
  private record Counted(Site site) {}

  private Years() {}

  public static List<Integer> counted(Workspace workspace, Site site) {
    return workspace.cache().get(new Counted(site), () -> find(workspace, site));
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

  /** The last season that has any; at a new site, the present one. */
  public static int latest(Workspace workspace, Site site) {
    int present = site.seasonOf(workspace.today(site));
    List<Integer> years = counted(workspace, site);
    return years.isEmpty() || years.contains(present) ? present : years.get(years.size() - 1);
  }
}
