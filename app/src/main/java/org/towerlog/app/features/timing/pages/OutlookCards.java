package org.towerlog.app.features.timing.pages;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Closings;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.history.ModelInputs;
import org.towerlog.app.escapement.history.ModelledDays;
import org.towerlog.app.escapement.outlook.SeasonOutlook;
import org.towerlog.app.escapement.outlook.Stopping;
import org.towerlog.app.features.season.SeasonFigures;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.timing.outlook.Chances;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.timing.OutlookSummary;

/** The outlook in brief. */
public final class OutlookCards {

  private OutlookCards() {}

  /** Says where a day's figure came from, if it is a model's. */
  public static Optional<View> modelledDay(Workspace workspace, SeasonKey key, LocalDate date) {
    if (Seasons.best(workspace, key).season().on(date).method() != Method.MODEL) {
      return Optional.empty();
    }
    List<String> notes = ModelledDays.of(workspace, key, DirectSeasons.of(workspace, key)).notes();
    return Optional.of(
        new Notice(
            Tone.PLAIN,
            Words.name(key.species()) + ": " + String.join(" ", notes),
            new Link("See the model", Urls.page(key, "outlook") + "#how")));
  }

  static Notice missing(SeasonKey key, CannotEstimate refusal) {
    return new Notice(
        Tone.PLAIN,
        "There is no outlook yet. " + ModelInputs.explain(refusal),
        new Link("See the history", Urls.page(key, "outlook/history")));
  }

  /**
   * Once a season has ended its own figure and verdict stand, unless an earlier day is replayed.
   */
  static OutlookSummary summary(
      Workspace workspace, SeasonOutlook season, @Nullable LocalDate asOf, String page) {
    SeasonKey key = season.key();
    Stopping stopping = Stopping.of(workspace, key.site(), key.year(), asOf);
    if (asOf == null && Closings.ended(workspace, key.site(), key.year())) {
      Escapement ended = Seasons.best(workspace, key);
      return new OutlookSummary(
          Stream.of(SeasonFigures.total(ended), SeasonFigures.goal(ended))
              .filter(Objects::nonNull)
              .toList(),
          key.goal() == null ? "" : Words.range(key.goal().lower(), key.goal().upper()),
          List.of(),
          List.of(new Notice(Tone.PLAIN, stopping.sentence())));
    }
    Sample escapement = season.outlook().escapement();
    List<Day> direct = season.season().directDays();
    LocalDate last =
        season.over() && !direct.isEmpty() ? direct.get(direct.size() - 1).date() : season.asOf();
    Integer runDay = season.outlook().timing().runDay(last);
    Interval goal = season.key().goal();
    Chances chances = season.chances();
    boolean counted = season.directDays() > 0;
    return new OutlookSummary(
        List.of(
            new Figure(
                season.over() ? "Likely run, with its uncounted ends" : "Likely final escapement",
                season.tooEarly() ? "Too early to say" : rough(escapement.median()),
                "90% interval " + interval(escapement),
                page + "#how"),
            new Figure(
                counted ? "Estimated to " + Words.day(last) : "Counted",
                counted ? Words.fish(season.outlook().soFar()) : "No days",
                !counted
                    ? "The outlook rests on other years"
                    : runDay == null ? "No fish yet" : "Run day " + runDay,
                page + "#how")),
        goal == null ? "" : Words.range(goal.lower(), goal.upper()),
        chances == null
            ? List.of()
            : List.of(
                chance("Below", chances.below()),
                chance("Within", chances.within()),
                chance("Above", chances.above())),
        Stream.concat(
                season.cautions().stream().map(caution -> new Notice(Tone.WARN, caution)),
                Stream.of(
                    new Notice(stopping.mayStop() ? Tone.GOOD : Tone.PLAIN, stopping.sentence())))
            .toList());
  }

  private static OutlookSummary.Chance chance(String label, double share) {
    return new OutlookSummary.Chance(label, chance(share), (int) Math.round(100 * share));
  }

  /** Draws cannot show that anything is certain. */
  static String chance(double share) {
    return share < 0.01 ? "under 1%" : share > 0.99 ? "over 99%" : Words.percent(share);
  }

  static String interval(Sample escapement) {
    return rough(escapement.percentile(5)) + " to " + rough(escapement.percentile(95));
  }

  /** Three significant figures: a forecast is not good to the last fish. */
  static String rough(double fish) {
    return Words.fish(BigDecimal.valueOf(fish).round(new MathContext(3)));
  }
}
