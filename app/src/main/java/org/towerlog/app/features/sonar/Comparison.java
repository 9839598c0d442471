package org.towerlog.app.features.sonar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.sonar.Agreement;
import org.towerlog.estimates.sonar.TowerAgainstSonar;
import org.towerlog.estimates.sonar.TowerPeriod;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.ui.Words;

/** Sets a season's tower counts against its sonar, and tells the lead where they part. */
public final class Comparison {
  private Comparison() {}

  /** All of the site's species count together, as the sonar cannot see species. */
  public static TowerAgainstSonar of(Workspace workspace, SonarLog sonar) {
    Site site = sonar.site();
    TowerLog tower = TowerLog.of(workspace, site, sonar.year());
    List<TowerPeriod> periods = new ArrayList<>();
    for (LocalDate date : sonar.counts().dates()) {
      List<double[]> bySpecies =
          site.species().stream().map(species -> tower.hours(date, species)).toList();
      for (int hour : IntStream.range(0, 24).toArray()) {
        double net = bySpecies.stream().mapToDouble(hours -> hours[hour]).sum();
        if (!Double.isNaN(net)) {
          periods.add(
              period(
                  tower.at(date, hour),
                  date.atTime(hour, 0),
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

  static List<Finding> findings(Workspace workspace, Site site, int year) {
    List<Finding> findings = new ArrayList<>();
    of(workspace, SonarLog.of(workspace, site, year))
        .byDay()
        .forEach(
            (date, both) -> {
              if (both.parted()) {
                String advice =
                    both.sonar() > both.tower()
                        ? " The tower may be missing fish: check the panels, the lights and the view."
                        : " The sonar may be missing fish: check its aim, its range and the weir.";
                findings.add(
                    new Finding(
                        date,
                        "tower-against-sonar",
                        Math.round(both.tower()) + "/" + Math.round(both.sonar()),
                        sentence(both) + advice,
                        SonarUrls.compare(site, year, date)));
              }
            });
    return findings;
  }

  public static String sentence(Agreement both) {
    return sentence(both, "In the");
  }

  /** The opening stands before the number of periods. */
  public static String sentence(Agreement both, String opening) {
    Double ratio = both.ratio();
    return opening
        + " %s that both saw, the sonar counted %s salmon and the tower %s%s."
            .formatted(
                Words.count(both.periods(), "period"),
                Words.fish(both.sonar()),
                Words.fish(both.tower()),
                ratio == null ? "" : " (" + Words.number(ratio, 1) + " times as many)");
  }

  public static String clarity(double rating) {
    return rating == 0 ? "not rated" : Words.plain(rating);
  }

  public static String observer(String name) {
    return name.isEmpty() ? "not named" : name;
  }
}
