package org.towerlog.app.features.timing.commands;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Closings;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.Verdict;
import org.towerlog.app.escapement.history.ModelInputs;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.escapement.outlook.SeasonOutlook;
import org.towerlog.app.escapement.outlook.Stopping;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.timing.outlook.Chances;
import org.towerlog.estimates.timing.outlook.Likely;
import org.towerlog.estimates.timing.outlook.Outlook;
import org.towerlog.store.Refused;

/**
 * The outlook's fields, for the command and the route.
 *
 * @param notes what must be read with them
 */
public record OutlookReport(Report report, List<String> notes) {
  private static final List<String> QUARTERS =
      List.of("quarter_date", "middle_date", "three_quarter_date");

  /** Refuses, with the model's reason, when there is no outlook. */
  public static OutlookReport of(
      Workspace workspace, SeasonKey key, Modelling modelling, @Nullable LocalDate asOf) {
    SeasonOutlook outlook;
    try {
      outlook = SeasonOutlook.of(workspace, key, modelling, asOf);
    } catch (CannotEstimate e) {
      throw new Refused("There is no outlook. " + ModelInputs.explain(e));
    }
    Report report = fields(outlook, Stopping.of(workspace, key.site(), key.year(), asOf));
    return asOf == null && Closings.isClosed(workspace, key.site(), key.year())
        ? closed(report, Seasons.best(workspace, key).verdict())
        : new OutlookReport(report, notes(outlook));
  }

  /** A closed season has its own figure and verdict, and no chances. */
  private static OutlookReport closed(Report outlook, Verdict verdict) {
    Interval interval = verdict.interval();
    return new OutlookReport(
        outlook
            .with("estimate", verdict.fish())
            .with("lower90", interval == null ? null : interval.lower())
            .with("upper90", interval == null ? null : interval.upper())
            .with("p_below", null)
            .with("p_within", null)
            .with("p_above", null),
        List.of("The season is closed. " + verdict.sentence()));
  }

  private static List<String> notes(SeasonOutlook outlook) {
    List<String> notes = new ArrayList<>();
    if (outlook.directDays() == 0) {
      notes.add(
          "No day of this season has been counted by then, so the outlook rests on no count.");
    }
    if (outlook.tooEarly()) {
      notes.add("It is too early to say: the interval is too wide to help.");
    }
    notes.addAll(outlook.cautions());
    return notes;
  }

  private static Report fields(SeasonOutlook season, Stopping stopping) {
    Outlook outlook = season.outlook();
    Interval goal = season.key().goal();
    SeasonOutlook.Prior prior = season.prior();
    Chances chances = season.chances();
    Report.Builder<SeasonOutlook> report =
        Report.object(season)
            .field("site", s -> s.key().site().id())
            .field("year", s -> s.key().year())
            .field("species", s -> s.key().species())
            .field("model", s -> s.modelling().code())
            .field("as_of", SeasonOutlook::asOf)
            .field("through", SeasonOutlook::lastDay)
            .field("direct_days", SeasonOutlook::directDays)
            .field("so_far", s -> s.directDays() == 0 ? null : outlook.soFar())
            .field("estimate", s -> outlook.escapement().median())
            .field("lower90", s -> outlook.escapement().percentile(5))
            .field("upper90", s -> outlook.escapement().percentile(95))
            .field("goal_lower", s -> goal == null ? null : goal.lower())
            .field("goal_upper", s -> goal == null ? null : goal.upper())
            .field("p_below", 2, s -> chances == null ? null : chances.below())
            .field("p_within", 2, s -> chances == null ? null : chances.within())
            .field("p_above", 2, s -> chances == null ? null : chances.above())
            .field("first_fish", s -> outlook.timing().firstFish())
            .field("run_day", s -> outlook.timing().runDay(s.asOf()));
    for (int q = 0; q < QUARTERS.size(); q++) {
      Likely<LocalDate> date = outlook.quarters().isEmpty() ? null : outlook.quarters().get(q);
      report
          .field(QUARTERS.get(q), s -> date == null ? null : date.median())
          .field(QUARTERS.get(q) + "_lower90", s -> date == null ? null : date.lower())
          .field(QUARTERS.get(q) + "_upper90", s -> date == null ? null : date.upper());
    }
    return report
        .field("quiet_days", s -> stopping.quietDays())
        .field("may_stop", s -> stopping.mayStop())
        .field("too_early", SeasonOutlook::tooEarly)
        .field("outside_history", s -> s.outsideHistory() != null)
        .field("forecast", s -> prior == null ? null : prior.forecast().estimate())
        .field("estimate_without_forecast", s -> prior == null ? null : prior.without().median())
        .build();
  }
}
