package org.towerlog.app.features.reports.exports;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.sonar.Carcasses;
import org.towerlog.app.features.counts.CountsReport;
import org.towerlog.app.features.reports.SiteYear;
import org.towerlog.app.features.reports.document.MethodsText;
import org.towerlog.app.features.reports.document.QualityNotes;
import org.towerlog.app.features.reports.document.Stack;
import org.towerlog.app.features.reports.document.YearRun;
import org.towerlog.app.features.season.DailyReport;
import org.towerlog.app.features.season.TotalReport;
import org.towerlog.app.features.surveys.CompositionReport;
import org.towerlog.app.features.surveys.SeasonSample;
import org.towerlog.app.features.surveys.SurveyReports;
import org.towerlog.app.features.surveys.Surveys;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.composition.Group;
import org.towerlog.estimates.composition.Sex;
import org.towerlog.store.Stored;
import org.towerlog.store.surveys.BoatSurvey;
import org.towerlog.store.surveys.Specimen;

/** The report's tables with their unrounded numbers, and the records behind them, by name. */
public final class SeasonTables {
  private final SiteYear report;
  private final Workspace workspace;
  private final Map<String, Stack> stacks = new LinkedHashMap<>();

  private SeasonTables(SiteYear report) {
    this.report = report;
    this.workspace = report.workspace();
  }

  /** The tables that have rows, and last the dictionary of their columns. */
  public static Map<String, Report> of(SiteYear report) {
    SeasonTables all = new SeasonTables(report);
    report.seasons().forEach(all::addSpecies);
    all.add("counts", CountsReport.of(report.workspace(), report.site(), report.year()));
    all.add("notes", notes("methods", MethodsText.of(report)));
    all.add("notes", notes("data quality", QualityNotes.of(report)));
    Map<String, Report> tables = new LinkedHashMap<>();
    all.stacks.forEach((name, stack) -> tables.put(name, stack.report()));
    tables.values().removeIf(table -> table.rows().isEmpty());
    tables.put("dictionary", DataDictionary.of(tables));
    return tables;
  }

  private void addSpecies(SeasonKey season) {
    Map<String, Object> species = Map.of("species", season.species());
    Escapement escapement = Seasons.best(workspace, season);
    add("totals", TotalReport.of(escapement));
    add("daily", species, DailyReport.of(escapement));
    add("timing", species, timing(YearRun.upTo(workspace, season)));
    add("escapements", species, SurveyReports.years(report.series(season)));
    List<Group> groups =
        SeasonSample.of(workspace, season)
            .map(s -> s.composition().bySexAndAge())
            .orElse(List.of());
    add("composition", species, CompositionReport.of(groups));
    addYears(
        season,
        "sex_by_year",
        sample -> Stream.of(Sex.values()).map(sample.composition()::sex).toList());
    addYears(season, "age_by_year", SeasonSample::byAge);
    addYears(season, "sex_age_by_year", sample -> sample.composition().bySexAndAge());
    add("surveys", species, SurveyReports.surveys(Surveys.lines(workspace, season)));
    add("boat_miles", species, miles(Surveys.boat(workspace.store(), season)));
    add(
        "carcasses",
        new TreeMap<>(Map.of("species", season.species(), "year", season.year())),
        carcasses(Carcasses.of(workspace.store(), season)));
  }

  private void addYears(SeasonKey season, String name, Function<SeasonSample, List<Group>> groups) {
    stacks.putIfAbsent(name, new Stack());
    for (SeasonSample sample : report.samples(season)) {
      Map<String, Object> labels = new LinkedHashMap<>();
      labels.put("species", season.species());
      labels.put("year", sample.season().year());
      labels.put("only_a_minimum", sample.escapement() != null && !sample.escapement().whole());
      add(name, labels, CompositionReport.of(groups.apply(sample)));
    }
  }

  private void add(String name, Report rows) {
    add(name, Map.of(), rows);
  }

  private void add(String name, Map<String, ?> labels, Report rows) {
    stacks.computeIfAbsent(name, n -> new Stack()).add(labels, rows);
  }

  private static Report timing(List<YearRun> runs) {
    return Report.rows(runs)
        .field("year", YearRun::year)
        .field("first_fish", YearRun::firstFish)
        .field("quarter", run -> run.timing().quarter())
        .field("half", run -> run.timing().middle())
        .field("three_quarters", run -> run.timing().threeQuarters())
        .field("run_day_at_half", YearRun::middleRunDay)
        .field("days_without_estimate", YearRun::missing)
        .field("complete", YearRun::complete)
        .build();
  }

  private static Report miles(List<Stored<BoatSurvey>> surveys) {
    record Row(LocalDate date, BoatSurvey.Mile counted) {}
    List<Row> rows =
        surveys.stream()
            .map(Stored::value)
            .flatMap(s -> s.miles().stream().map(mile -> new Row(s.date(), mile)))
            .toList();
    return Report.rows(rows)
        .field("date", Row::date)
        .field("mile", 1, row -> row.counted().mile())
        .field("live", row -> row.counted().live())
        .field("dead", row -> row.counted().dead())
        .build();
  }

  private static Report carcasses(List<Specimen> fish) {
    return Report.rows(fish)
        .field("date", Specimen::date)
        .field("reach", Specimen::reach)
        .field("sex", Specimen::sex)
        .field("length_mm", Specimen::lengthMm)
        .field("age", Specimen::age)
        .field("card", Specimen::card)
        .field("position", Specimen::position)
        .field("note", Specimen::note)
        .build();
  }

  private static Report notes(String topic, List<String> texts) {
    return Report.rows(texts).field("topic", text -> topic).field("text", text -> text).build();
  }
}
