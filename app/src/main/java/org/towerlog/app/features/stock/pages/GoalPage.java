package org.towerlog.app.features.stock.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.towerlog.app.features.stock.analysis.Choice;
import org.towerlog.app.features.stock.analysis.GoalAnalysis;
import org.towerlog.app.features.stock.analysis.Labels;
import org.towerlog.app.features.stock.analysis.Returns;
import org.towerlog.app.features.stock.inputs.YearList;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.estimates.stock.Equilibrium;
import org.towerlog.estimates.stock.ricker.Autocorrelation;
import org.towerlog.estimates.stock.ricker.Contrast;
import org.towerlog.estimates.stock.ricker.RickerBootstrap;
import org.towerlog.estimates.stock.ricker.RickerFit;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Series;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Together;

/** The Ricker fit, its checks, and the goal that follows. */
final class GoalPage {
  private final Visit visit;
  private final List<Returns> scenarios;
  private final GoalAnalysis goal;
  private final RickerFit fit;
  private final Interval range;

  private GoalPage(Visit visit) {
    this.visit = visit;
    scenarios = Returns.all(visit.study());
    goal = GoalAnalysis.of(visit.study(), Returns.chosen(visit.study(), scenarios));
    fit = goal.fit();
    range = goal.goal().range();
  }

  static void show(Visit visit) {
    visit.show(
        "goal", open -> choices(visit).form("goal", open), () -> new GoalPage(visit).results());
  }

  private static Fields choices(Visit visit) {
    return BroodsPage.rebuilding(BroodsPage.chooser(visit).more(), visit)
        .text(
            Choice.FROM,
            Choice.TO,
            Choice.LEAVE_OUT,
            Choice.FEMALE_SHARE,
            Choice.DRAWS,
            Choice.SEED);
  }

  private List<View> results() {
    List<View> parts = new ArrayList<>(List.of(headline()));
    Adoption.card(visit, goal).ifPresent(parts::add);
    if (scenarios.size() > 1) {
      parts.add(
          new Card(
              "scenarios",
              "Scenarios side by side",
              "A goal can be trusted more when the unknown shares of the harvest hardly move it.",
              List.of(sideBySide()),
              List.of(visit.download("scenarios", "ricker-scenarios"))));
    }
    parts.addAll(List.of(years(), checks(), workings()));
    return parts;
  }

  private Card headline() {
    Equilibrium msy = fit.meanAt(fit.sMsy());
    Interval interval = goal.bootstrap().interval90();
    List<View> parts = new ArrayList<>();
    parts.add(
        Together.figures(
            new Figure(
                "Goal range",
                Words.fish(range.lower()) + "–" + Words.fish(range.upper()),
                "0.8 to 1.6 times S_MSY",
                "#workings"),
            new Figure(
                "Best escapement, S_MSY",
                Words.fish(fit.sMsy()),
                "90% interval " + Words.range(interval.lower(), interval.upper()),
                "#workings"),
            new Figure(
                "Maximum sustained yield",
                Words.fish(msy.yield()),
                "of a mean return of " + Words.fish(msy.recruits()),
                "#workings"),
            new Figure(
                "Exploitation at S_MSY",
                Words.percent(msy.exploitation()),
                "yield over return",
                "#workings")));
    parts.addAll(visit.notices(goal.cautions()));
    parts.add(
        Together.columns(
            StockCharts.curve(
                fit.broods(), s -> fit.meanAt(s).recruits(), fit.spawnerShare(), fit.sMsy()),
            StockCharts.profile(goal.profile(), range)));
    return new Card(
        "goal",
        visit.study().females() ? "Goal for female spawners" : "Escapement goal",
        "",
        parts,
        List.of(
            visit.download("the fit", "ricker-fit"),
            visit.download("yield profile", "ricker-profile")));
  }

  private DataTable sideBySide() {
    return DataTable.of(
            "The fit under each scenario", GoalAnalysis.sideBySide(visit.study(), scenarios))
        .link(
            "Scenario",
            a ->
                a.returns().number()
                    + ": "
                    + a.returns().name()
                    + (a.returns().number() == goal.returns().number() ? " (shown)" : ""),
            a -> visit.url("goal", "scenario", a.returns().number()))
        .number("S_MSY", ifFitted(g -> Words.fish(g.fit().sMsy())))
        .number(
            "90% interval",
            ifFitted(
                g ->
                    Words.range(
                        g.bootstrap().interval90().lower(), g.bootstrap().interval90().upper())))
        .number("Yield", ifFitted(g -> Words.fish(g.fit().meanAt(g.fit().sMsy()).yield())))
        .number(
            "Exploitation",
            ifFitted(g -> Words.percent(g.fit().meanAt(g.fit().sMsy()).exploitation())))
        .text(
            "Goal",
            a ->
                a.goal() == null
                    ? String.valueOf(a.failure())
                    : Words.range(a.goal().goal().range().lower(), a.goal().goal().range().upper()))
        .build();
  }

  private static Function<GoalAnalysis.Attempt, String> ifFitted(
      Function<GoalAnalysis, String> text) {
    return attempt -> attempt.goal() == null ? "–" : text.apply(attempt.goal());
  }

  private Card years() {
    Chart past =
        Chart.of(
            "Escapements",
            "Year",
            "Spawners",
            List.of(
                Series.goal(range.lower(), range.upper()),
                StockCharts.byYear(
                    "", Series.Shape.BARS, Series.Ink.SOLID, goal.returns().spawners())));
    DataTable table =
        DataTable.of(
                "Years below, within and above",
                List.of(GoalStatus.BELOW, GoalStatus.WITHIN, GoalStatus.ABOVE))
            .text("Escapement", status -> Words.name(status.code()))
            .number("Years", status -> Words.fish(goal.years(status).size()))
            .text("Which", status -> YearList.of(goal.years(status)))
            .build();
    return new Card(
        "years",
        "Past years against this goal",
        "",
        List.of(Together.columns(past, StockCharts.expectedYield(goal.profile(), range)), table),
        List.of(visit.download("years", "ricker-years")));
  }

  private Card checks() {
    Contrast contrast = goal.contrast();
    List<View> parts = new ArrayList<>();
    parts.add(
        Together.figures(
            new Figure(
                "Contrast",
                Words.number(contrast.ratio(), 2),
                "largest escapement over smallest; under 4 is poor, over 8 good",
                null),
            new Figure(
                "Measurement error",
                Words.percent(contrast.measurementShare()),
                "mean CV² as a share of the variance of ln S, "
                    + Words.number(contrast.logVariance(), 3),
                null),
            new Figure(
                "Adjusted R²",
                Words.number(fit.adjustedRSquared(), 2),
                "slope p = "
                    + Words.number(fit.pValue(), 3)
                    + ", from "
                    + Words.count(fit.broods().size(), "brood"),
                null)));
    parts.add(Together.columns(StockCharts.residuals(fit), StockCharts.residualsBySpawners(fit)));
    if (!goal.lags().isEmpty()) {
      parts.add(
          Together.columns(
              StockCharts.lags("Autocorrelation (ACF)", goal.lags(), Autocorrelation::acf),
              StockCharts.lags(
                  "Partial autocorrelation (PACF)", goal.lags(), Autocorrelation::pacf)));
    }
    return new Card(
        "checks",
        "Checks on the fit",
        "Residuals should show no pattern with time or with spawners.",
        parts,
        List.of(
            visit.download("residuals", "ricker-residuals"),
            visit.download("autocorrelation", "ricker-autocorrelation")));
  }

  private Card workings() {
    Equilibrium mean = fit.meanAt(fit.sMsy());
    Equilibrium median = fit.medianAt(fit.sMsy());
    RickerBootstrap bootstrap = goal.bootstrap();
    String f = visit.study().females() ? Labels.figure(fit.spawnerShare()) : "";
    List<List<String>> rows =
        List.of(
            List.of("Alpha", Labels.figure(fit.alpha()), "exp(a), from the line ln(R/S) = a − bS"),
            List.of("Beta", Labels.figure(fit.beta()), "b"),
            List.of(
                "Residual variance", Labels.figure(fit.residualVariance()), "s² = RSS / (n − 2)"),
            List.of(
                "Corrected alpha",
                Labels.figure(fit.alphaCorrected()),
                "α′ = exp(a + s²/2), which gives the mean return"),
            List.of(
                "S_MSY",
                Words.fish(fit.sMsy()),
                "The exact root of " + f + " α′ (1 − bS) exp(−bS) = 1"),
            List.of(
                "Hilborn's approximation",
                Words.fish(fit.hilbornSMsy()),
                "(A / b)(0.5 − 0.07 A), with A = ln(" + (f + " α′").strip() + ")"),
            List.of(
                "Mean yield",
                Words.fish(mean.yield()),
                "α′ S exp(−bS) − S" + (f.isEmpty() ? "" : "/" + f) + ", at S_MSY"),
            List.of(
                "Median yield",
                Words.fish(median.yield()),
                "The same with alpha uncorrected: "
                    + Words.percent(median.exploitation())
                    + " of a return of "
                    + Words.fish(median.recruits())),
            List.of(
                "Goal",
                Words.range(range.lower(), range.upper()),
                "0.8 and 1.6 times S_MSY, to two significant figures"),
            List.of(
                "Bootstrap mean",
                Words.fish(bootstrap.mean()),
                "Of "
                    + Words.fish(bootstrap.draws())
                    + " refits with resampled residuals, whose middle 90% is the interval"
                    + (bootstrap.dropped() == 0
                        ? ""
                        : "; less "
                            + Words.fish(bootstrap.dropped())
                            + " with no density dependence")));
    DataTable table =
        DataTable.of(goal.basis(), rows)
            .text("Figure", r -> r.get(0))
            .number("Value", r -> r.get(1))
            .text("How", r -> r.get(2))
            .build();
    return new Card("workings", "How this was reached", "", List.of(table), List.of());
  }
}
