package org.towerlog.app.escapement.sonar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.sonar.TowerAgainstSonar;
import org.towerlog.estimates.sonar.TowerPeriod;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;

/** A season's tower counts beside its sonar's, in the periods that both saw. */
public final class PairedCounts {
  private PairedCounts() {}

  /** All of the site's species count together, as the sonar cannot see species. */
  public static TowerAgainstSonar of(Workspace workspace, SonarLog sonar) {
    Site site = sonar.site();
    TowerLog tower = TowerLog.of(workspace, site, sonar.year());
    List<TowerPeriod> periods = new ArrayList<>();
    for (LocalDate date : sonar.counts().dates()) {
      for (LocalDateTime start : site.hoursOf(date)) {
        double net =
            site.species().stream()
                .mapToDouble(species -> tower.value(start.toLocalDate(), start.getHour(), species))
                .sum();
        if (!Double.isNaN(net)) {
          periods.add(
              period(
                  tower.at(start.toLocalDate(), start.getHour()),
                  start,
                  site.protocol().periodMinutes(),
                  net));
        }
      }
    }
    return new TowerAgainstSonar(periods, sonar.counts());
  }

  private static TowerPeriod period(
      List<Count> sections, LocalDateTime start, int minutes, double net) {
    Double worstClarity =
        sections.stream()
            .map(Count::clarity)
            .filter(Objects::nonNull)
            .max(Comparator.naturalOrder())
            .map(Integer::doubleValue)
            .orElse(null);
    String observers =
        sections.stream()
            .map(Count::observer)
            .filter(Objects::nonNull)
            .distinct()
            .sorted()
            .collect(Collectors.joining(" and "));
    return new TowerPeriod(start, minutes, net, worstClarity, observers);
  }
}
