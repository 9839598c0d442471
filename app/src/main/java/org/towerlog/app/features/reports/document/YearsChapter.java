package org.towerlog.app.features.reports.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.reports.SiteYear;
import org.towerlog.app.features.surveys.AnnualEscapement;
import org.towerlog.app.features.surveys.SeasonSample;
import org.towerlog.app.features.surveys.pages.CompositionViews;
import org.towerlog.app.features.surveys.pages.SeriesViews;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.composition.Age;
import org.towerlog.estimates.composition.Group;
import org.towerlog.estimates.composition.Sex;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Point;
import org.towerlog.ui.chart.Series;
import org.towerlog.ui.kit.DataTable;

/** The long series: escapement against the goal, and sex and age by year. */
final class YearsChapter {
  private YearsChapter() {}

  static List<View> escapements(SiteYear report, SeasonKey season) {
    List<AnnualEscapement> years = report.series(season);
    if (years.isEmpty()) {
      return List.of();
    }
    List<View> parts = new ArrayList<>(List.of(SeriesViews.chart(years, season)));
    parts.addAll(SeriesViews.gaps(years));
    parts.add(
        SeriesViews.table(
            DataTable.of("Escapement by year", years).text("Year", y -> "" + y.year()), season));
    return parts;
  }

  /** Empty unless there are carcasses of an earlier year. */
  static List<View> samples(SiteYear report, SeasonKey season) {
    List<SeasonSample> samples = report.samples(season);
    if (samples.stream().allMatch(sample -> sample.season().year() == season.year())) {
      return List.of();
    }
    boolean corrected = samples.get(0).correction().applies();
    List<View> parts = new ArrayList<>(sexChart(samples));
    parts.add(sexes(samples, corrected));
    List<SeasonSample> aged = samples.stream().filter(sample -> !sample.byAge().isEmpty()).toList();
    if (aged.size() > 1) {
      parts.add(ageChart(aged));
      parts.add(
          ages(
              "Ages of males, as shares of the males",
              aged,
              s -> of(s, Sex.MALE),
              Group::withinSex));
      parts.add(
          ages(
              "Ages of females, as shares of the females",
              aged,
              s -> of(s, Sex.FEMALE),
              Group::withinSex));
      parts.add(ages("Ages of all fish, as sampled", aged, SeasonSample::byAge, Group::rawShare));
      if (corrected) {
        parts.add(ages("Ages of all fish, corrected", aged, SeasonSample::byAge, Group::share));
      }
    }
    return parts;
  }

  private static DataTable sexes(List<SeasonSample> samples, boolean corrected) {
    DataTable.Builder<SeasonSample> table =
        DataTable.of(
                "Sex by year. The run is divided only where its whole escapement is known", samples)
            .text("Year", sample -> "" + sample.season().year())
            .number("Males sampled", sample -> Words.fish(sex(sample, Sex.MALE).fish()))
            .number("Females sampled", sample -> Words.fish(sex(sample, Sex.FEMALE).fish()));
    if (samples.stream().anyMatch(sample -> sample.composition().aged().fish() > 0)) {
      table.number("Aged", sample -> Words.fish(sample.composition().aged().fish()));
    }
    table.number("Female share", sample -> value(sex(sample, Sex.FEMALE).rawShare(), 2));
    if (corrected) {
      table.number("Corrected share", sample -> value(sex(sample, Sex.FEMALE).share(), 2));
    }
    return table
        .number("Males in the run", sample -> value(run(sample, Sex.MALE), 0))
        .number("Females in the run", sample -> value(run(sample, Sex.FEMALE), 0))
        .build();
  }

  private static List<View> sexChart(List<SeasonSample> samples) {
    List<Point> all = new ArrayList<>();
    List<Point> females = new ArrayList<>();
    for (SeasonSample sample : samples) {
      Estimate female = run(sample, Sex.FEMALE);
      Estimate male = run(sample, Sex.MALE);
      if (female != null && male != null) {
        all.add(Point.at(sample.season().year(), female.value() + male.value()));
        females.add(Point.at(sample.season().year(), female.value()));
      }
    }
    List<Series> series =
        List.of(
            new Series("Males", Series.Shape.BARS, Series.Ink.LIGHT, all),
            new Series("Females", Series.Shape.BARS, Series.Ink.HATCHED, females));
    return all.size() < 2
        ? List.of()
        : List.of(Chart.overYears("Escapement by sex", "Fish", series));
  }

  /** Stacked bars, drawn tallest first: each is the share of its age and all younger. */
  private static Chart ageChart(List<SeasonSample> samples) {
    List<Series> series = new ArrayList<>();
    List<Series.Ink> inks =
        List.of(Series.Ink.HOLLOW, Series.Ink.HATCHED, Series.Ink.SOLID, Series.Ink.LIGHT);
    List<String> names = List.of("7 years or more", "6 years", "5 years", "4 years or fewer");
    for (int i = 0; i < names.size(); i++) {
      int oldest = i == 0 ? Integer.MAX_VALUE : 7 - i;
      List<Point> points =
          samples.stream().map(s -> Point.at(s.season().year(), percentUpTo(s, oldest))).toList();
      series.add(new Series(names.get(i), Series.Shape.BARS, inks.get(i), points));
    }
    return Chart.overYears("Total age by year", "Percent of the run", series);
  }

  private static double percentUpTo(SeasonSample sample, int oldest) {
    double share =
        sample.byAge().stream()
            .filter(group -> Objects.requireNonNull(group.age()).years() <= oldest)
            .mapToDouble(group -> Objects.requireNonNull(group.share()).value())
            .sum();
    return Math.min(100, 100 * share);
  }

  private static DataTable ages(
      String caption,
      List<SeasonSample> samples,
      Function<SeasonSample, List<Group>> groups,
      Function<Group, @Nullable Estimate> share) {
    Map<Integer, Map<Age, Group>> years = new TreeMap<>();
    SortedSet<Age> ages = new TreeSet<>();
    for (SeasonSample sample : samples) {
      sample.byAge().forEach(group -> ages.add(Objects.requireNonNull(group.age())));
      Map<Age, Group> byAge = new HashMap<>();
      groups.apply(sample).forEach(group -> byAge.put(Objects.requireNonNull(group.age()), group));
      if (!byAge.isEmpty()) {
        years.put(sample.season().year(), byAge);
      }
    }
    DataTable.Builder<Map.Entry<Integer, Map<Age, Group>>> table =
        DataTable.of(caption, List.copyOf(years.entrySet()))
            .text("Year", year -> "" + year.getKey());
    for (Age age : ages) {
      table.number(
          age.toString(),
          year ->
              year.getValue().containsKey(age)
                  ? value(share.apply(year.getValue().get(age)), 3)
                  : "0.000");
    }
    return table.build();
  }

  private static List<Group> of(SeasonSample sample, Sex sex) {
    return sample.composition().bySexAndAge().stream()
        .filter(g -> g.sex() == sex && g.age() != null)
        .toList();
  }

  private static Group sex(SeasonSample sample, Sex sex) {
    return sample.composition().sex(sex);
  }

  private static @Nullable Estimate run(SeasonSample sample, Sex sex) {
    return sample.escapement() != null && sample.escapement().whole()
        ? sex(sample, sex).escapement()
        : null;
  }

  private static String value(@Nullable Estimate estimate, int decimals) {
    return CompositionViews.number(estimate == null ? null : estimate.value(), decimals);
  }
}
