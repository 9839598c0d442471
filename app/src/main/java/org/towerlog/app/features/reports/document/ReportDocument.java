package org.towerlog.app.features.reports.document;

import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.escapement.Closings;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.features.reports.SiteYear;
import org.towerlog.app.features.surveys.SeasonSample;
import org.towerlog.app.features.surveys.Surveys;
import org.towerlog.app.features.surveys.pages.CompositionViews;
import org.towerlog.app.features.surveys.pages.SurveyViews;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Bullets;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Paragraph;
import org.towerlog.ui.reports.SeasonReport;
import org.towerlog.ui.reports.SeasonReport.Chapter;

/** Puts the season's report together. A chapter or a column with nothing to show is left out. */
public final class ReportDocument {
  private static final String SOURCE =
      "Matter, A. N., and M. Tyers. 2020. Chinook salmon escapement in the Chena and Salcha Rivers and"
          + " coho salmon escapement in the Delta Clearwater River, 2017. Alaska Department of Fish and"
          + " Game, Fishery Data Series No. 20-01.";

  private ReportDocument() {}

  public static String html(SiteYear report) {
    List<Chapter> chapters = new ArrayList<>();
    report.seasons().forEach(season -> chapters.addAll(species(report, season)));
    List<String> methods = MethodsText.of(report);
    chapters.add(
        new Chapter("Methods", false, methods.stream().<View>map(Paragraph::new).toList()));
    List<String> notes = QualityNotes.of(report);
    chapters.add(
        new Chapter(
            "Data quality", false, notes.isEmpty() ? List.of() : List.of(new Bullets(notes))));
    if (methods.stream().anyMatch(text -> text.contains("Matter and Tyers"))) {
      chapters.add(new Chapter("Reference", false, List.of(new Paragraph(SOURCE))));
    }
    chapters.removeIf(chapter -> chapter.parts().isEmpty());
    String title = report.site().name() + ": the " + report.year() + " season";
    return new SeasonReport(
            title,
            made(report),
            Opening.of(report),
            chapters.stream().map(ReportDocument::tidied).toList())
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
            name + "daily estimates", true, DailyChapter.of(Seasons.best(workspace, season))),
        new Chapter(name + "run timing", false, TimingChapter.of(workspace, season)),
        new Chapter(
            name + "sex, age and length",
            false,
            SeasonSample.of(workspace, season).map(CompositionViews::of).orElse(List.of())),
        new Chapter(name + "boat and aerial surveys", false, surveys),
        new Chapter(name + "the long series", false, YearsChapter.escapements(report, season)),
        new Chapter(name + "sex and age by year", false, YearsChapter.samples(report, season)));
  }

  private static String made(SiteYear report) {
    Workspace workspace = report.workspace();
    boolean counted = Years.counted(workspace, report.site()).contains(report.year());
    return Closings.find(workspace, report.site(), report.year())
            .map(
                closing ->
                    "%s closed the season on %s. "
                        .formatted(closing.lead(), Words.fullDate(closing.date())))
            .orElse(counted ? "Preliminary: the season has not been closed. " : "")
        + "Made by Towerlog from the records as they stood on "
        + Words.fullDate(workspace.today(report.site()))
        + ".";
  }

  private static Chapter tidied(Chapter chapter) {
    return new Chapter(
        chapter.heading(),
        chapter.newPage(),
        chapter.parts().stream()
            .map(part -> part instanceof DataTable table ? table.withoutEmptyColumns() : part)
            .toList());
  }
}
