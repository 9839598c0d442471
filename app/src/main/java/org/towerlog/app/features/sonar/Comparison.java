package org.towerlog.app.features.sonar;

import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.escapement.sonar.PairedCounts;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.sonar.Agreement;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

/** Sets a season's tower counts against its sonar, and tells the lead where they disagree. */
public final class Comparison {
  private Comparison() {}

  static List<Finding> findings(Workspace workspace, Site site, int year) {
    List<Finding> findings = new ArrayList<>();
    PairedCounts.of(workspace, SonarLog.of(workspace, site, year))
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
        + " %s that both saw, the tower counted %s salmon and the sonar %s%s."
            .formatted(
                Words.count(both.periods(), "period"),
                Words.fish(both.tower()),
                Words.fish(both.sonar()),
                ratio == null ? "" : " (" + Words.number(ratio, 1) + " times as many)");
  }

  public static String clarity(double rating) {
    return rating == 0 ? "not rated" : Words.plain(rating);
  }

  public static String observer(String name) {
    return name.isEmpty() ? "not named" : name;
  }
}
