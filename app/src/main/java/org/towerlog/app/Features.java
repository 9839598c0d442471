package org.towerlog.app;

import java.util.List;
import org.towerlog.app.camp.CampFeature;
import org.towerlog.app.counts.CountsFeature;
import org.towerlog.app.imports.ImportsFeature;
import org.towerlog.app.office.OfficeFeature;
import org.towerlog.app.reports.ReportsFeature;
import org.towerlog.app.review.ReviewFeature;
import org.towerlog.app.season.SeasonFeature;
import org.towerlog.app.sites.SitesFeature;
import org.towerlog.app.sonar.SonarFeature;
import org.towerlog.app.stock.StockFeature;
import org.towerlog.app.surveys.SurveysFeature;
import org.towerlog.app.sync.SyncFeature;
import org.towerlog.app.timing.TimingFeature;
import org.towerlog.app.upkeep.UpkeepFeature;
import org.towerlog.app.workspace.Feature;

/** Every feature, in the order of the menu. */
public final class Features {
  public static final List<Feature> ALL =
      List.of(
          new CountsFeature(),
          new ReviewFeature(),
          new SeasonFeature(),
          new TimingFeature(),
          new SonarFeature(),
          new SurveysFeature(),
          new ReportsFeature(),
          new StockFeature(),
          new ImportsFeature(),
          new SyncFeature(),
          new OfficeFeature(),
          new UpkeepFeature(),
          new SitesFeature(),
          new CampFeature());

  private Features() {}
}
