package org.towerlog.app.server;

import java.util.List;
import org.towerlog.app.features.changes.ChangesFeature;
import org.towerlog.app.features.closing.ClosingFeature;
import org.towerlog.app.features.counts.CountsFeature;
import org.towerlog.app.features.imports.ImportsFeature;
import org.towerlog.app.features.reports.ReportsFeature;
import org.towerlog.app.features.review.ReviewFeature;
import org.towerlog.app.features.season.SeasonFeature;
import org.towerlog.app.features.sites.SitesFeature;
import org.towerlog.app.features.sonar.SonarFeature;
import org.towerlog.app.features.stock.StockFeature;
import org.towerlog.app.features.surveys.SurveysFeature;
import org.towerlog.app.features.sync.SyncFeature;
import org.towerlog.app.features.timing.TimingFeature;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.server.camp.CampFeature;
import org.towerlog.app.server.office.OfficeFeature;
import org.towerlog.app.server.upkeep.UpkeepFeature;

/** Every feature, in the order of the menu. */
public final class Features {
  public static final List<Feature> ALL =
      List.of(
          new CountsFeature(),
          new ReviewFeature(),
          new SeasonFeature(),
          new ClosingFeature(),
          new TimingFeature(),
          new SonarFeature(),
          new SurveysFeature(),
          new ReportsFeature(),
          new StockFeature(),
          new ImportsFeature(),
          new ChangesFeature(),
          new SyncFeature(),
          new OfficeFeature(),
          new UpkeepFeature(),
          new SitesFeature(),
          new CampFeature());

  private Features() {}
}
