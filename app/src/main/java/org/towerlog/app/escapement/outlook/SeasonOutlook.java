package org.towerlog.app.escapement.outlook;

import java.time.LocalDate;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.escapement.history.ModelInputs;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.escapement.history.SeasonCalendar;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.season.Sources;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.outlook.Chances;
import org.towerlog.estimates.timing.outlook.Outlook;
import org.towerlog.estimates.timing.outlook.UsualDates;
import org.towerlog.store.Refused;
import org.towerlog.store.site.SeasonPlan;
import org.towerlog.store.site.Site;

/**
 * A season's outlook, for the command and the pages alike.
 *
 * @param asOf the last day whose counts are used, at both rivers
 * @param over whether the run's last day was already past
 * @param season the whole run's dates, with estimates through {@code asOf}
 */
public record SeasonOutlook(
    SeasonKey key,
    Modelling modelling,
    LocalDate asOf,
    boolean over,
    Season season,
    Outlook outlook) {
  private record Asked(SeasonKey key, Modelling modelling, LocalDate asOf) {}

  /**
   * Brings this season's days to the fitted model.
   *
   * @param wanted the last day to use, or null for the last that has finished
   * @throws CannotEstimate with the reason, when the model cannot give one
   */
  public static SeasonOutlook of(
      Workspace workspace, SeasonKey key, Modelling modelling, @Nullable LocalDate wanted) {
    Site site = key.site();
    if (wanted != null && site.seasonOf(wanted) != key.year()) {
      throw new Refused(
          "as-of", "must be a date in the " + key.year() + " season, not " + wanted + ".");
    }
    LocalDate yesterday = workspace.today(site).minusDays(1);
    LocalDate asOf = wanted == null || wanted.isAfter(yesterday) ? yesterday : wanted;
    return workspace
        .cache()
        .get(
            new Asked(key, modelling, asOf),
            () -> asOf(ModelInputs.of(workspace, key, modelling), asOf));
  }

  private static SeasonOutlook asOf(ModelInputs inputs, LocalDate asOf) {
    SeasonKey key = inputs.key();
    GapModel model = inputs.model();
    Season season =
        wholeRun(inputs, DirectSeasons.of(inputs.workspace(), key).sources().through(asOf));
    LocalDate last = season.days().get(season.days().size() - 1).date();
    boolean over = asOf.isAfter(last);
    LocalDate until = over ? last : asOf;
    Passage seen = inputs.seen(season).only(date -> !date.isAfter(asOf));
    return new SeasonOutlook(
        key,
        inputs.modelling(),
        until,
        over,
        season,
        Outlook.of(season, until, seen, model, inputs.modelling().seed()));
  }

  /**
   * Runs between the season's set dates; without them, over the usual dates and all counted days.
   */
  private static Season wholeRun(ModelInputs inputs, Sources sources) {
    SeasonKey key = inputs.key();
    SeasonCalendar calendar = new SeasonCalendar(key.site());
    SeasonPlan plan = DirectSeasons.plan(inputs.workspace(), key.site(), key.year());
    UsualDates usual = UsualDates.of(calendar.toModel(inputs.history()).own());
    NavigableSet<LocalDate> dates = new TreeSet<>();
    Season.of(sources, null, null).directDays().forEach(day -> dates.add(day.date()));
    if (usual != null) {
      Stream.of(usual.first(), usual.last())
          .forEach(day -> dates.add(key.site().dateIn(key.year(), calendar.fromModel(day))));
    } else if (plan.to() == null) {
      throw new CannotEstimate(
          "An outlook needs other years to show when the run ends, or a last day set for the season.");
    }
    Stream.of(plan.from(), plan.to()).filter(Objects::nonNull).forEach(dates::add);
    return Season.of(
        sources,
        Objects.requireNonNullElse(plan.from(), dates.first()),
        Objects.requireNonNullElse(plan.to(), dates.last()));
  }

  public LocalDate lastDay() {
    return outlook.cumulative().lastKey();
  }

  public int directDays() {
    return season.directDays().size();
  }

  /** Null when the species has no goal. */
  public @Nullable Chances chances() {
    Interval goal = key.goal();
    return goal == null ? null : outlook.chances(goal);
  }
}
