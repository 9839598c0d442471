package org.towerlog.app.escapement.history;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.TooLittleHistory;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.models.Model;
import org.towerlog.estimates.tower.Expansion;
import org.towerlog.estimates.tower.Rules;
import org.towerlog.store.site.Site;

/**
 * What a model has to go on for one season.
 *
 * @param history the other finished seasons at both rivers, in the site's own dates
 * @param sister the sister river's days in this season
 */
public record ModelInputs(
    Workspace workspace, SeasonKey key, Modelling modelling, Passage history, DirectDays sister) {
  /** The present season counts as finished once nothing has been counted for this many days. */
  private static final int DAYS_TO_FINISH = 10;

  private record Fit(SeasonKey key, Modelling modelling) {}

  private record Past(Modelling modelling, Passage days, MonthDay dayOne) {
    GapModel fit() {
      return modelling.model().fit(days, dayOne, modelling.seed());
    }
  }

  public static ModelInputs of(Workspace workspace, SeasonKey key, Modelling modelling) {
    Site site = key.site();
    Passage all = History.passage(workspace, site, key.species());
    Predicate<LocalDate> thisSeason = date -> site.seasonOf(date) == key.year();
    return new ModelInputs(
        workspace,
        key,
        modelling,
        finished(workspace, site, all.only(thisSeason.negate())),
        all.sister().only(thisSeason));
  }

  /** Leaves out a season that is still being counted. */
  public static Passage finished(Workspace workspace, Site site, Passage all) {
    LocalDate today = workspace.today(site);
    LocalDate recent =
        Stream.of(all.own(), all.sister())
            .map(river -> river.fish().ceilingKey(today.minusDays(DAYS_TO_FINISH)))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    return recent == null ? all : all.only(date -> site.seasonOf(date) < site.seasonOf(recent));
  }

  /**
   * The model, fitted to history. The fit is kept in memory and on disk for as long as that history
   * stands, so a count in this season never repeats it.
   */
  public GapModel model() {
    SeasonCalendar calendar = new SeasonCalendar(key.site());
    Past past =
        new Past(
            new Modelling(modelling.model(), modelling.dayOne(), modelling.seed()),
            calendar.toModel(history),
            calendar.toModel(modelling.dayOne()));
    return calendar.inSiteDates(fit(modelling.model().fitted(), past));
  }

  private <T extends GapModel> T fit(Class<T> type, Past past) {
    return workspace
        .cache()
        .fit(new Fit(key, past.modelling()), past, type, given -> type.cast(given.fit()));
  }

  /** The season's direct days at both rivers, and its shifts if the model needs them. */
  public Passage seen(Season season) {
    return new Passage(
        DirectDays.of(season.directDays()),
        sister,
        modelling.model() == Model.NORMAL_CURVE_A ? shifts(workspace, key) : Map.of());
  }

  /** The tower's complete shifts, but for days on which a lead has set the tower aside. */
  public static Map<LocalDate, double[]> shifts(Workspace workspace, SeasonKey key) {
    TowerLog log = TowerLog.of(workspace, key.site(), key.year());
    Map<LocalDate, Method> overrides = DirectSeasons.of(workspace, key).sources().overrides();
    Map<LocalDate, double[]> shifts = new TreeMap<>();
    log.finishedDays(key.species(), workspace.today(key.site()))
        .forEach(
            (date, hours) ->
                shifts.put(
                    date,
                    Expansion.of(hours, log.design(), Rules.PUBLISHED).shifts().stream()
                        .mapToDouble(shift -> shift.complete() ? shift.total() : Double.NaN)
                        .toArray()));
    shifts.keySet().removeIf(date -> overrides.getOrDefault(date, Method.TOWER) != Method.TOWER);
    return shifts;
  }

  /** A model's refusal, with what to do when history is what it lacks. */
  public static String explain(CannotEstimate refusal) {
    String reason = String.valueOf(refusal.getMessage());
    return refusal instanceof TooLittleHistory
        ? reason + " Import daily history, or sync with an office that has it."
        : reason;
  }
}
