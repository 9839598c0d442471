package org.towerlog.app.features.stock.analysis;

import java.util.List;
import java.util.Map;
import org.towerlog.app.platform.output.Report;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.estimates.stock.Equilibrium;
import org.towerlog.estimates.stock.SpawnerRecruit;
import org.towerlog.estimates.stock.ricker.Autocorrelation;
import org.towerlog.estimates.stock.ricker.RickerBootstrap;
import org.towerlog.estimates.stock.ricker.RickerFit;

/** The Ricker fit and its checks as reports. */
public final class RickerReports {
  /** The tables that a goal analysis can give. */
  public enum Part {
    FIT,
    SCENARIOS,
    RESIDUALS,
    AUTOCORRELATION,
    PROFILE,
    YEARS
  }

  private RickerReports() {}

  public static Report of(GoalAnalysis goal, Part part) {
    return switch (part) {
      case FIT -> fit(goal);
      case SCENARIOS -> scenarios(goal.study());
      case RESIDUALS -> residuals(goal.fit());
      case AUTOCORRELATION ->
          Report.rows(goal.lags())
              .field("lag", Autocorrelation::lag)
              .field("acf", 3, Autocorrelation::acf)
              .field("pacf", 3, Autocorrelation::pacf)
              .field("bound95", 3, Autocorrelation::bound)
              .field("significant", Autocorrelation::significant)
              .build();
      case PROFILE ->
          Report.rows(goal.profile())
              .field("spawners", GoalAnalysis.ProfilePoint::spawners)
              .field("yield", GoalAnalysis.ProfilePoint::yield)
              .field("chance_of_70_percent", 3, GoalAnalysis.ProfilePoint::chance70)
              .field("chance_of_80_percent", 3, GoalAnalysis.ProfilePoint::chance80)
              .field("chance_of_90_percent", 3, GoalAnalysis.ProfilePoint::chance90)
              .build();
      case YEARS ->
          Report.rows(List.copyOf(goal.returns().spawners().entrySet()))
              .field("year", Map.Entry::getKey)
              .field("spawners", Map.Entry::getValue)
              .field(
                  "goal_status", year -> GoalStatus.of(year.getValue(), goal.goal().range()).code())
              .build();
    };
  }

  public static Report scenarios(Study study) {
    return Report.rows(GoalAnalysis.sideBySide(study, Returns.all(study)))
        .field("scenario", a -> a.returns().number())
        .field("shares", a -> a.returns().name())
        .field("alpha", 3, ifFitted(g -> g.fit().alpha()))
        .field("alpha_corrected", 3, ifFitted(g -> g.fit().alphaCorrected()))
        .field("beta", 10, ifFitted(g -> g.fit().beta()))
        .field("s_msy", ifFitted(g -> g.fit().sMsy()))
        .field("lower90", ifFitted(g -> g.bootstrap().interval90().lower()))
        .field("upper90", ifFitted(g -> g.bootstrap().interval90().upper()))
        .field("yield_msy", ifFitted(g -> g.fit().meanAt(g.fit().sMsy()).yield()))
        .field("exploitation_msy", 3, ifFitted(g -> g.fit().meanAt(g.fit().sMsy()).exploitation()))
        .field("goal_lower", ifFitted(g -> g.goal().range().lower()))
        .field("goal_upper", ifFitted(g -> g.goal().range().upper()))
        .field("reason", GoalAnalysis.Attempt::failure)
        .build();
  }

  private static Report.Reader<GoalAnalysis.Attempt> ifFitted(Report.Reader<GoalAnalysis> reader) {
    return attempt -> attempt.goal() == null ? null : reader.read(attempt.goal());
  }

  private static Report fit(GoalAnalysis goal) {
    RickerFit fit = goal.fit();
    RickerBootstrap bootstrap = goal.bootstrap();
    Equilibrium mean = fit.meanAt(fit.sMsy());
    Equilibrium median = fit.medianAt(fit.sMsy());
    return Report.object(goal)
        .field("s_msy", g -> fit.sMsy())
        .field("lower90", g -> bootstrap.interval90().lower())
        .field("upper90", g -> bootstrap.interval90().upper())
        .field("goal_lower", g -> g.goal().range().lower())
        .field("goal_upper", g -> g.goal().range().upper())
        .field("alpha", 4, g -> fit.alpha())
        .field("alpha_corrected", 4, g -> fit.alphaCorrected())
        .field("beta", 10, g -> fit.beta())
        .field("s_msy_hilborn", g -> fit.hilbornSMsy())
        .field("return_msy", g -> mean.recruits())
        .field("yield_msy", g -> mean.yield())
        .field("exploitation_msy", 3, g -> mean.exploitation())
        .field("return_msy_uncorrected", g -> median.recruits())
        .field("yield_msy_uncorrected", g -> median.yield())
        .field("exploitation_msy_uncorrected", 3, g -> median.exploitation())
        .field("replacement", g -> fit.replacement())
        .field("brood_years", g -> fit.broods().size())
        .field("spawners", g -> g.study().females() ? "female" : "total")
        .field("female_share", 3, g -> g.study().females() ? fit.spawnerShare() : null)
        .field("scenario", g -> g.returns().name())
        .field("residual_variance", 4, g -> fit.residualVariance())
        .field("adjusted_r_squared", 3, g -> fit.adjustedRSquared())
        .field("p_value", 4, g -> fit.pValue())
        .field("contrast", 2, g -> g.contrast().ratio())
        .field("variance_log_spawners", 4, g -> g.contrast().logVariance())
        .field("measurement_variance", 4, g -> g.contrast().measurementVariance())
        .field("lag1_autocorrelation", 3, g -> g.lags().isEmpty() ? null : g.lags().get(0).acf())
        .field("years_below", g -> g.years(GoalStatus.BELOW).size())
        .field("years_within", g -> g.years(GoalStatus.WITHIN).size())
        .field("years_above", g -> g.years(GoalStatus.ABOVE).size())
        .field("draws", g -> bootstrap.draws())
        .field("draws_dropped", g -> bootstrap.dropped())
        .field("bootstrap_mean", g -> bootstrap.mean())
        .field("bootstrap_cv", 3, g -> bootstrap.cv())
        .field("bootstrap_relative_bias", 3, g -> bootstrap.relativeBias())
        .build();
  }

  private static Report residuals(RickerFit fit) {
    Map<Integer, Double> residuals = fit.residuals();
    return Report.rows(fit.broods())
        .field("brood_year", SpawnerRecruit::broodYear)
        .field("spawners", SpawnerRecruit::spawners)
        .field("recruits", SpawnerRecruit::recruits)
        .field("fitted_median", brood -> fit.medianAt(brood.spawners()).recruits())
        .field("residual", 4, brood -> residuals.get(brood.broodYear()))
        .build();
  }
}
