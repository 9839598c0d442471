package org.towerlog.app.features.surveys;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Records;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.AerialCount;
import org.towerlog.store.surveys.BoatSurvey;

/** A season's boat and aerial surveys. */
public final class Surveys {
  /**
   * One survey of either sort.
   *
   * @param live null for an aerial count
   * @param grade null for a boat survey
   * @param status a boat survey's standing against the goal, if there is one
   * @param share an aerial count over the season's whole escapement, if that is known
   */
  public record Line(
      LocalDate date,
      String sort,
      long fish,
      @Nullable Long live,
      @Nullable Long dead,
      @Nullable String grade,
      @Nullable GoalStatus status,
      @Nullable Double share,
      @Nullable String crew,
      @Nullable String note) {}

  private Surveys() {}

  /** Both sorts, in order of date. */
  public static List<Line> lines(Workspace workspace, SeasonKey season) {
    List<Line> lines = new ArrayList<>();
    boat(workspace.store(), season).forEach(s -> lines.add(line(s.value(), season.goal())));
    aerial(workspace.store(), season)
        .forEach(s -> lines.add(line(s.value(), LongSeries.escapement(workspace, season))));
    lines.sort(Comparator.comparing(Line::date));
    return lines;
  }

  public static List<Stored<BoatSurvey>> boat(Records records, SeasonKey season) {
    return during(records, BoatSurvey.KIND, season, BoatSurvey::species);
  }

  static List<Stored<AerialCount>> aerial(Records records, SeasonKey season) {
    return during(records, AerialCount.KIND, season, AerialCount::species);
  }

  private static <T extends Entry> List<Stored<T>> during(
      Records records, Kind<T> kind, SeasonKey season, Function<T, String> species) {
    Site site = season.site();
    return records
        .between(kind, site.id(), site.firstDay(season.year()), site.lastDay(season.year()))
        .stream()
        .filter(survey -> species.apply(survey.value()).equals(season.species()))
        .toList();
  }

  private static Line line(BoatSurvey survey, @Nullable Interval goal) {
    GoalStatus status = goal == null ? null : GoalStatus.of((double) survey.minimum(), goal);
    return new Line(
        survey.date(),
        "boat",
        survey.minimum(),
        survey.live(),
        survey.dead(),
        null,
        status,
        null,
        survey.crew(),
        survey.note());
  }

  private static Line line(AerialCount count, Optional<AnnualEscapement> run) {
    Double share =
        run.filter(e -> e.whole() && e.fish() > 0).map(e -> count.fish() / e.fish()).orElse(null);
    return new Line(
        count.date(),
        "aerial",
        count.fish(),
        null,
        null,
        count.grade().word(),
        null,
        share,
        count.crew(),
        count.note());
  }
}
