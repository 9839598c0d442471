package org.towerlog.app.features.season;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Choices;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.Verdict;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.season.Total;
import org.towerlog.estimates.tower.SeasonVariance;
import org.towerlog.store.site.SeasonPlan;

/** The {@code total} report, for the command and the route alike. */
public final class TotalReport {
  /** Where the variance comes from: the days' own, or an estimator for a whole unbroken season. */
  public enum Variance {
    DAILY,
    V2,
    V5
  }

  private TotalReport() {}

  public static Report of(Workspace workspace, SeasonKey key, Choices choices, Variance variance) {
    Escapement escapement = Seasons.of(workspace, key, choices);
    Escapement chosen =
        variance == Variance.DAILY
            ? escapement
            : unbroken(workspace, escapement, choices, SeasonVariance.valueOf(variance.name()));
    return Caveats.of(workspace, key).addTo(of(chosen));
  }

  private static Escapement unbroken(
      Workspace workspace, Escapement usual, Choices choices, SeasonVariance estimator) {
    SeasonKey key = usual.key();
    TowerLog log = TowerLog.of(workspace, key.site(), key.year());
    SeasonPlan plan = DirectSeasons.plan(workspace, key.site(), key.year());
    LocalDate from = choices.from() == null ? plan.from() : choices.from();
    LocalDate to = choices.to() == null ? plan.to() : choices.to();
    SortedMap<LocalDate, double[]> hours =
        log.finishedDays(key.species(), workspace.today(key.site()));
    hours
        .keySet()
        .removeIf(day -> (from != null && day.isBefore(from)) || (to != null && day.isAfter(to)));
    Estimate estimate =
        estimator.total(hours, log.design(), log.meanPeriodsWatched(hours.keySet(), key.species()));
    for (Day day : usual.season().days()) {
      if (Arrays.stream(log.hours(day.date(), key.species())).allMatch(Double::isNaN)) {
        throw new CannotEstimate(
            estimator
                + " needs a usable count in every hour. The first gap is all of "
                + day.date()
                + ".");
      }
    }
    Method gear = usual.season().sources().gear();
    return usual.with(new Total(estimate, Map.of(gear, estimate.value()), List.of(), 0));
  }

  public static Report of(Escapement escapement) {
    Total total = escapement.total();
    Estimate estimate = total.estimate();
    Verdict verdict = escapement.verdict();
    Interval interval = escapement.interval();
    Interval goal = escapement.key().goal();
    GoalStatus status = verdict.goal();
    Double precision = total.precision();
    List<Day> days = escapement.season().days();
    Map<String, @Nullable Double> shares = new LinkedHashMap<>();
    Set<Method> listed = EnumSet.range(Method.TOWER, Method.MODEL);
    listed.addAll(total.fishByMethod().keySet());
    listed.forEach(method -> shares.put(method.code(), total.share(method)));
    return Report.object(escapement)
        .field("site", e -> e.key().site().id())
        .field("year", e -> e.key().year())
        .field("species", e -> e.key().species())
        .field("from", e -> days.isEmpty() ? null : days.get(0).date())
        .field("to", e -> days.isEmpty() ? null : days.get(days.size() - 1).date())
        .field("estimate", e -> estimate == null ? null : estimate.value())
        .field("se", 1, e -> estimate == null ? null : estimate.se())
        .field("lower90", e -> interval == null ? null : interval.lower())
        .field("upper90", e -> interval == null ? null : interval.upper())
        .field("reportable", e -> verdict.reportable())
        .field("reason", e -> verdict.reason())
        .field("only_a_minimum", e -> verdict.claim().onlyAMinimum())
        .field("counted_minimum", e -> total.countedMinimum())
        .field("days_without_estimate", e -> total.gaps().size())
        .field(
            "within_15_percent", e -> precision == null ? null : precision <= Total.PRECISION_AIM)
        .field("goal_lower", e -> goal == null ? null : goal.lower())
        .field("goal_upper", e -> goal == null ? null : goal.upper())
        .field("goal_status", e -> status == null ? null : status.code())
        .field("still_running", Escapement::running)
        .field("shares", 3, e -> shares)
        .field("closed", e -> verdict.closed())
        .field("imported", e -> verdict.imported())
        .field("verdict", e -> verdict.sentence())
        .field("caution", e -> e.cautions().isEmpty() ? null : String.join(" ", e.cautions()))
        .build();
  }
}
