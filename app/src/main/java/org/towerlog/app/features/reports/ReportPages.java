package org.towerlog.app.features.reports;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.features.reports.document.ReportDocument;
import org.towerlog.app.features.reports.exports.SeasonTables;
import org.towerlog.app.features.reports.exports.SonarTableExport;
import org.towerlog.app.features.reports.exports.TowerSheetExport;
import org.towerlog.app.features.reports.exports.XlsxTables;
import org.towerlog.app.features.surveys.LongSeries;
import org.towerlog.app.features.surveys.pages.SurveyTab;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.NotFound;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Paragraph;
import org.towerlog.ui.kit.SeasonPicker;
import org.towerlog.ui.kit.Tabs;
import org.towerlog.ui.reports.ReportsPage;

/** The page that offers the report and the exports, and the files themselves. */
final class ReportPages {
  private static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
  private static final String HTML = "text/html; charset=utf-8";
  private static final String ZIP = "application/zip";

  private ReportPages() {}

  static void show(Request request) {
    SiteYear report = asked(request);
    TreeSet<Integer> years = new TreeSet<>(LongSeries.years(report.workspace(), report.site()));
    boolean empty = years.add(report.year());
    SeasonPicker picker =
        new SeasonPicker(
            List.copyOf(years.descendingSet()),
            report.year(),
            new Tabs("Species", List.of()),
            null);
    Card nothing =
        offer(
            "Nothing to report yet",
            "This season has no counts or surveys.",
            new Link("Import files", Urls.page(report.site(), "import")));
    request.page(
        "Reports",
        new ReportsPage(report.year(), picker, empty ? List.of(nothing) : offers(report)));
  }

  private static List<Card> offers(SiteYear report) {
    BiFunction<String, String, Link> file =
        (label, name) ->
            new Link(label, Urls.page(report.site(), "reports/" + name) + "?year=" + report.year());
    List<Card> offers = new ArrayList<>();
    offers.add(
        offer(
            "The season's report",
            "Totals against the goal, every day with its method, run timing, sex and age, the long series, and notes on the data. It is one file, to print or to send.",
            file.apply("Open the report", "view"),
            file.apply("Save it as a file", "html")));
    offers.add(
        offer(
            "Its tables",
            "The same figures unrounded, with the counts and carcasses behind them and a dictionary of the columns.",
            file.apply("Save the workbook", "xlsx"),
            file.apply("Save as CSV files", "csv")));
    if (!TowerLog.of(report.workspace(), report.site(), report.year()).dates().isEmpty()) {
      offers.add(
          offer(
              "Tower sheets",
              "Day, Shift and Period, a sheet for each species and one for clarity, as the agency's R scripts read them.",
              file.apply("Save the sheets", "tower-sheets")));
    }
    if (!SonarLog.of(report.workspace(), report.site(), report.year()).recordings().isEmpty()) {
      offers.add(
          offer(
              "Sonar tables",
              "The agency's compiled table, a row a fish and a file for each station.",
              file.apply("Save the tables", "sonar")));
    }
    return offers;
  }

  private static Card offer(String heading, String text, Link... actions) {
    return new Card(heading, List.of(new Paragraph(text)), List.of(actions));
  }

  static void file(Request request) throws IOException {
    SiteYear report = asked(request).requireRecords();
    switch (request.path().text("file")) {
      case "view" -> request.http().contentType(HTML).result(html(report));
      case "html" -> request.download(report.fileName(".html"), HTML, html(report));
      case "xlsx" ->
          request.download(report.fileName(".xlsx"), XLSX, XlsxTables.of(SeasonTables.of(report)));
      case "csv" ->
          request.download(report.fileName("-tables.zip"), ZIP, Export.tables(report).zip());
      case "tower-sheets" ->
          request.download(
              report.fileName("-tower-sheets.zip"),
              ZIP,
              TowerSheetExport.of(report, null, null).zip());
      case "sonar" ->
          request.download(report.fileName("-sonar.zip"), ZIP, SonarTableExport.of(report).zip());
      default -> throw new NotFound("There is no such export.");
    }
  }

  private static byte[] html(SiteYear report) {
    return ReportDocument.html(report).getBytes(StandardCharsets.UTF_8);
  }

  private static SiteYear asked(Request request) {
    return new SiteYear(request.workspace(), request.site(), SurveyTab.season(request).year());
  }
}
