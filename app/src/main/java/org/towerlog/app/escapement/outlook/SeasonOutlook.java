package org.towerlog.app.escapement.outlook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Closings;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.escapement.history.ModelInputs;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.escapement.history.SeasonCalendar;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.TooLittleHistory;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.season.Sources;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.outlook.Chances;
import org.towerlog.estimates.timing.outlook.Outlook;
import org.towerlog.estimates.timing.outlook.UsualDates;
import org.towerlog.estimates.timing.remainder.Precedent;
import org.towerlog.store.Refused;
import org.towerlog.store.Stored;
import org.towerlog.store.site.SeasonPlan;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.PreseasonForecast;
import org.towerlog.ui.Words;

/**
 * A season's outlook, for the command and the pages alike.
 *
 * @param asOf the last day whose counts are used, at both rivers
 * @param over whether the run's last day was already past, or the season has been ended
 * @param season the whole run's dates, with estimates through {@code asOf}
 * @param outsideHistory a sentence that says how the season is unlike every earlier year, or null
 * @param firstSeason whether it was made with no earlier year
 * @param prior null unless a preseason forecast was used
 */
public record SeasonOutlook(
    SeasonKey key,
    Modelling modelling,
    LocalDate asOf,
    boolean over,
    Season season,
    Outlook outlook,
    @Nullable String outsideHistory,
    boolean firstSeason,
    @Nullable Prior prior) {
  /** An interval whose top is more than this many times its bottom is of no help. */
  private static final double WIDEST = 4;

  /** Unless the run is this sure to end below, within or above its goal. */
  private static final double SURE = 0.95;

  /** A count is outside history when it is this many times beyond it, more than counting errs. */
  private static final double CLEARLY = 1.1;

  /** A preseason forecast, and the final escapement as it would be foretold without it. */
  public record Prior(PreseasonForecast forecast, Sample without) {}

  private record Asked(SeasonKey key, Modelling modelling, LocalDate asOf, boolean ended) {}

  private record Drawn(Asked asked) {}

  /** All that the draws rest on. A count of the day in progress changes none of it. */
  private record Known(
      ModelInputs inputs,
      Sources sources,
      Passage seen,
      SeasonPlan plan,
      @Nullable PreseasonForecast forecast) {}

  /**
   * Brings this season's days to the model.
   *
   * @param wanted the last day to use, or null for the last that has finished
   * @throws org.towerlog.estimates.CannotEstimate with the reason, when the model cannot give one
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
    Asked asked =
        new Asked(
            key, modelling, asOf, wanted == null && Closings.ended(workspace, site, key.year()));
    return workspace.cache().get(asked, () -> make(workspace, asked));
  }

  private static SeasonOutlook make(Workspace workspace, Asked asked) {
    SeasonKey key = asked.key();
    ModelInputs inputs = ModelInputs.of(workspace, key, asked.modelling());
    Sources sources = DirectSeasons.of(workspace, key).sources().through(asked.asOf());
    Passage seen =
        inputs.seen(Season.of(sources, null, null)).only(date -> !date.isAfter(asked.asOf()));
    Known known =
        new Known(
            inputs,
            sources,
            seen,
            DirectSeasons.plan(workspace, key.site(), key.year()),
            Forecasts.find(workspace.store(), key).map(Stored::value).orElse(null));
    return workspace.cache().fit(new Drawn(asked), known, given -> draw(asked, given));
  }

  private static SeasonOutlook draw(Asked asked, Known known) {
    ModelInputs inputs = known.inputs();
    Passage seen = known.seen();
    long seed = asked.modelling().seed();
    StandardModel standard = asked.modelling().standard() ? new StandardModel(inputs, null) : null;
    GapModel model = standard == null ? inputs.model() : standard;
    Season season = wholeRun(known, standard == null ? usualEnds(inputs) : standard.reach(seen));
    LocalDate last = season.days().get(season.days().size() - 1).date();
    boolean past = asked.asOf().isAfter(last);
    LocalDate until = past ? last : asked.asOf();
    Outlook outlook = Outlook.of(season, until, seen, model, seed);
    Prior prior = null;
    PreseasonForecast forecast = known.forecast();
    if (standard != null && forecast != null) {
      prior = new Prior(forecast, outlook.escapement());
      outlook = Outlook.of(season, until, seen, new StandardModel(inputs, forecast), seed);
    }
    return new SeasonOutlook(
        asked.key(),
        asked.modelling(),
        until,
        past || asked.ended(),
        season,
        outlook,
        unlikeAny(inputs, seen, outlook.escapement()),
        standard != null && standard.years() == 0,
        prior);
  }

  private static List<LocalDate> usualEnds(ModelInputs inputs) {
    SeasonKey key = inputs.key();
    SeasonCalendar calendar = new SeasonCalendar(key.site());
    UsualDates usual = UsualDates.of(calendar.toModel(inputs.history()).own());
    return usual == null
        ? List.of()
        : Stream.of(usual.first(), usual.last())
            .map(day -> key.site().dateIn(key.year(), calendar.fromModel(day)))
            .toList();
  }

  /** Runs between the season's set dates; without them, over these dates and all counted days. */
  private static Season wholeRun(Known known, List<LocalDate> usual) {
    SeasonPlan plan = known.plan();
    Sources sources = known.sources();
    if (usual.isEmpty() && plan.to() == null) {
      throw new TooLittleHistory(
          "An outlook needs other years to show when the run ends, or a last day set for the season.");
    }
    NavigableSet<LocalDate> dates = new TreeSet<>(usual);
    Season.of(sources, null, null).directDays().forEach(day -> dates.add(day.date()));
    Stream.of(plan.from(), plan.to()).filter(Objects::nonNull).forEach(dates::add);
    return Season.of(
        sources,
        Objects.requireNonNullElse(plan.from(), dates.first()),
        Objects.requireNonNullElse(plan.to(), dates.last()));
  }

  private static @Nullable String unlikeAny(ModelInputs inputs, Passage seen, Sample escapement) {
    SeasonCalendar calendar = new SeasonCalendar(inputs.key().site());
    DirectDays counted = calendar.toModel(seen).own();
    Precedent earlier =
        Precedent.of(calendar.toModel(inputs.history()).own(), inputs.key().year(), counted);
    if (earlier == null || counted.size() == 0) {
      return null;
    }
    String start = "This year is outside all history: ";
    boolean fewer = earlier.countBelow(counted.sum() * CLEARLY);
    if (fewer || earlier.countAbove(counted.sum() / CLEARLY)) {
      return start
          + "the %s fish on the days counted are %s than any of %d earlier years had on those days (%s)."
              .formatted(
                  Words.fish(counted.sum()),
                  fewer ? "fewer" : "more",
                  earlier.years(),
                  Words.range(earlier.fewest(), earlier.most()));
    }
    boolean smaller = escapement.median() < earlier.smallest();
    return wide(escapement) || !(smaller || escapement.median() > earlier.largest())
        ? null
        : start
            + "the run is likely to be %s than any of %d earlier years (%s)."
                .formatted(
                    smaller ? "smaller" : "larger",
                    earlier.years(),
                    Words.range(earlier.smallest(), earlier.largest()));
  }

  private static boolean wide(Sample escapement) {
    return escapement.percentile(95) + 10 > WIDEST * (escapement.percentile(5) + 10);
  }

  /**
   * Whether the outlook is too wide to help, and should be given as "too early to say". That is
   * never said of a year outside all history, as it would hide a failing run.
   */
  public boolean tooEarly() {
    Chances chances = chances();
    boolean settled =
        chances != null
            && Math.max(chances.within(), Math.max(chances.below(), chances.above())) >= SURE;
    return wide(outlook.escapement()) && !over && !settled && outsideHistory == null;
  }

  /** What must be read with the figures, in sentences. */
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    if (outsideHistory != null) {
      cautions.add(outsideHistory + " The outlook is less sure in such a year.");
    }
    if (firstSeason) {
      cautions.add(
          "This site has no earlier year, so the outlook goes by how runs went on at other rivers."
              + " It cannot know of a second peak to come.");
    }
    cautions.addAll(outlook.cautions());
    return cautions;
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
