package org.towerlog.app.features.season;

import java.time.LocalDate;
import org.towerlog.app.escapement.Choices;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Values;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.tower.Rules;

/** The routes that give estimates. */
final class SeasonApi {
  private SeasonApi() {}

  static void daily(Request request) {
    request.json(
        DailyReport.of(Seasons.of(request.workspace(), request.season(), choices(request))).json());
  }

  static void total(Request request) {
    TotalReport.Variance variance = request.query().choice("variance", TotalReport.Variance.DAILY);
    request.json(
        TotalReport.of(request.workspace(), request.season(), choices(request), variance).json());
  }

  static void compare(Request request) {
    LocalDate asOf = request.query().optionalDate("as_of");
    request.json(CompareReport.of(request.workspace(), request.season(), asOf).full().json());
  }

  private static Choices choices(Request request) {
    Values query = request.query();
    return new Choices(
        query.choice("method", Choices.Source.BEST),
        query.choice("rules", Rules.PUBLISHED),
        query.optionalDate("from"),
        query.optionalDate("to"),
        Chains.DEFAULT_SEED);
  }
}
