package org.towerlog.app.features.reports.document;

import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.features.reports.SiteYear;
import org.towerlog.app.features.review.Review;
import org.towerlog.app.features.surveys.AnnualEscapement;
import org.towerlog.app.features.surveys.LongSeries;
import org.towerlog.app.features.surveys.SeasonSample;
import org.towerlog.app.features.surveys.Surveys;
import org.towerlog.app.features.surveys.pages.CompositionViews;
import org.towerlog.app.features.surveys.pages.SeriesViews;
import org.towerlog.app.features.surveys.pages.SurveyViews;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Bullets;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Paragraph;
import org.towerlog.ui.kit.Together;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.reports.SeasonReport;
import org.towerlog.ui.reports.SeasonReport.Chapter;

/** Puts the season's report together. A chapter with nothing to show is left out. */
public final class ReportDocument {
  private static final String SOURCE =
      "Matter, A. N., and M. Tyers. 2020. Chinook salmon escapement in the Chena and Salcha Rivers and"
          + " coho salmon escapement in the Delta Clearwater River, 2017. Alaska Department of Fish and"
          + " Game, Fishery Data Series No. 20-01.";

  private ReportDocument() {}

  public static String html(SiteYear report) {
    List<Chapter> chapters = new ArrayList<>();
    List<String> methods = MethodsText.of(report);
    chapters.add(
        new Chapter("Methods", false, methods.stream().<View>map(Paragraph::new).toList()));
    report.seasons().forEach(season -> chapters.addAll(species(report, season)));
    List<String> notes = QualityNotes.of(report);
    chapters.add(
        new Chapter(
            "Data quality",
            false,
            List.of(
                notes.isEmpty()
                    ? new Paragraph("The checks found nothing to note.")
                    : new Bullets(notes))));
    if (methods.stream().anyMatch(text -> text.contains("Matter and Tyers"))) {
      chapters.add(new Chapter("Reference", false, List.of(new Paragraph(SOURCE))));
    }
    chapters.removeIf(chapter -> chapter.parts().isEmpty());
    Site site = report.site();
    String made =
        "Made by Towerlog from the records as they stood on "
            + Words.fullDate(report.workspace().today(site))
            + ".";
    return new SeasonReport(
            site.name() + ": the " + report.year() + " season", made, summary(report), chapters)
        .html();
  }

  private static List<Chapter> species(SiteYear report, SeasonKey season) {
    Workspace workspace = report.workspace();
    String name = Words.name(season.species()) + ": ";
    List<Surveys.Line> lines = Surveys.lines(workspace, season);
    List<View> surveys = new ArrayList<>(SurveyViews.boat(lines, season, false));
    Surveys.boat(workspace.store(), season)
        .forEach(survey -> surveys.add(SurveyViews.miles(survey.value())));
    surveys.addAll(SurveyViews.aerial(lines, season, false));
    return List.of(
        new Chapter(
            name + "daily estimates",
            report.species().indexOf(season.species()) > 0,
            DailyChapter.of(Seasons.best(workspace, season))),
        new Chapter(name + "run timing", false, TimingChapter.of(workspace, season)),
        new Chapter(
            name + "sex, age and length",
            false,
            SeasonSample.of(workspace, season).map(CompositionViews::of).orElse(List.of())),
        new Chapter(name + "boat and aerial surveys", false, surveys),
        new Chapter(name + "the long series", false, YearsChapter.escapements(report, season)),
        new Chapter(name + "sex and age by year", false, YearsChapter.samples(report, season)));
  }

  private static List<View> summary(SiteYear report) {
    List<Figure> figures = new ArrayList<>();
    List<View> findings = new ArrayList<>();
    for (SeasonKey season : report.seasons()) {
      String name = Words.name(season.species());
      AnnualEscapement run = LongSeries.escapement(report.workspace(), season).orElse(null);
      if (run == null) {
        figures.add(new Figure(name, "No estimate", "", null));
      } else {
        figures.add(
            new Figure(
                name,
                Words.name(SeriesViews.fish(run)),
                (run.whole() ? "SE " + Words.fish(run.se()) + ". " : "") + run.method(),
                null));
        findings.addAll(findings(report, season, run));
      }
    }
    findings.add(0, Together.figures(figures));
    int open = Review.of(report.workspace(), report.site(), report.year()).open().size();
    if (open > 0) {
      findings.add(
          new Notice(
              Tone.WARN,
              "The checks have "
                  + Words.count(open, "open finding")
                  + ", listed under Data quality."));
    }
    findings.addAll(
        DailyChapter.methods(
            report.seasons().stream()
                .map(season -> Seasons.best(report.workspace(), season))
                .toList()));
    return findings;
  }

  private static List<View> findings(SiteYear report, SeasonKey season, AnnualEscapement run) {
    String name = Words.name(season.species());
    List<View> findings = new ArrayList<>();
    Interval goal = season.goal();
    GoalStatus status = run.against(goal);
    if (goal != null && status != null) {
      String range = " the goal of " + Words.range(goal.lower(), goal.upper()) + ".";
      findings.add(
          switch (status) {
            case BELOW -> new Notice(Tone.WARN, name + " were below" + range);
            case WITHIN -> new Notice(Tone.GOOD, name + " were within" + range);
            case ABOVE -> new Notice(Tone.GOOD, name + " were above" + range);
            case AT_LEAST_MET -> new Notice(Tone.GOOD, name + " at least met" + range);
            case UNKNOWN ->
                new Notice(Tone.WARN, "The minimum cannot show whether " + name + " met" + range);
          });
    }
    Escapement counted = Seasons.best(report.workspace(), season);
    Estimate sum = counted.total().estimate();
    if (sum != null
        && run.source() != AnnualEscapement.Source.SEASON
        && run.source() != AnnualEscapement.Source.HISTORY) {
      findings.add(
          new Notice(
              Tone.PLAIN,
              "The "
                  + name
                  + " figure is not from the daily estimates, which add up to "
                  + Words.fish(sum.value())
                  + "."));
    } else if (sum != null && counted.verdict().reason() != null) {
      findings.add(
          new Notice(
              Tone.WARN,
              "The " + name + " total is not reportable. " + counted.verdict().reason()));
    }
    findings.addAll(DailyChapter.endedEarly(counted));
    return findings;
  }
}
