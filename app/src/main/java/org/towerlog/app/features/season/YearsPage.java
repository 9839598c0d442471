package org.towerlog.app.features.season;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.escapement.years.YearComparison;
import org.towerlog.app.platform.web.Pickers;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Point;
import org.towerlog.ui.chart.Series;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Paragraph;
import org.towerlog.ui.season.AsOfForm;
import org.towerlog.ui.season.CardsPage;

/** The season against other years, on a date. */
final class YearsPage {
  private YearsPage() {}

  static void show(Request request) {
    SeasonKey key = request.season();
    Workspace workspace = request.workspace();
    LocalDate asOf = request.query().optionalDate("as-of");
    String title = Words.name(key.species()) + ", " + key.year() + " against other years";
    if (request.postponed(title, () -> CompareReport.of(workspace, key, asOf))) {
      return;
    }
    CompareReport report = CompareReport.of(workspace, key, asOf);
    YearComparison comparison = report.comparison();
    List<View> cards = new ArrayList<>();
    if (comparison.years().stream().allMatch(year -> year.year() == key.year())) {
      cards.add(
          new Card(
              "No other year yet",
              List.of(new Paragraph("Import earlier years' daily totals, and they appear here.")),
              List.of(new Link("Add files", Urls.page(key.site(), "import")))));
    } else {
      cards.add(
          new Card(
              null,
              "To " + Words.day(comparison.date()),
              String.join(" ", report.sentences()),
              List.of(
                  new AsOfForm(key.year(), key.species(), comparison.date()), chart(comparison)),
              List.of(),
              List.of()));
      cards.add(
          new Card(
              "years",
              "Every year",
              "A year with a gap before the date has no rank, and is left out of the means.",
              List.of(table(comparison)),
              List.of(
                  new Link(
                      "Every year",
                      Urls.page(key, "season/years.csv") + "&as-of=" + comparison.date()))));
    }
    request.page(
        title,
        new CardsPage(
            title, Pickers.yearAndSpecies(request.workspace(), key, "season/years"), cards));
  }

  static void download(Request request) {
    SeasonKey key = request.season();
    LocalDate asOf = request.query().optionalDate("as-of");
    request.downloadCsv(
        key.species() + "-years", CompareReport.of(request.workspace(), key, asOf).full());
  }

  private static Chart chart(YearComparison comparison) {
    Map<Series.Ink, List<Point>> bars = new EnumMap<>(Series.Ink.class);
    for (YearComparison.Year year : comparison.years()) {
      Series.Ink ink = year.gap() == null ? Series.Ink.LIGHT : Series.Ink.HOLLOW;
      bars.computeIfAbsent(
              year.year() == comparison.key().year() ? Series.Ink.SOLID : ink,
              any -> new ArrayList<>())
          .add(
              Point.at(year.year(), year.toDate())
                  .labelled(year.year() + ": " + toDate(year), null));
    }
    Map<Series.Ink, String> names =
        Map.of(
            Series.Ink.SOLID,
            "" + comparison.key().year(),
            Series.Ink.LIGHT,
            "Other years",
            Series.Ink.HOLLOW,
            "With a gap");
    List<Series> series = new ArrayList<>();
    bars.forEach(
        (ink, points) ->
            series.add(
                new Series(
                    Objects.requireNonNull(names.get(ink)), Series.Shape.BARS, ink, points)));
    return Chart.overYears("Fish to " + Words.day(comparison.date()) + ", by year", "Fish", series);
  }

  private static DataTable table(YearComparison comparison) {
    SeasonKey key = comparison.key();
    List<YearComparison.Year> years = new ArrayList<>(comparison.years());
    Collections.reverse(years);
    return DataTable.of("Fish by year", years)
        .link(
            "Year",
            year -> "" + year.year(),
            year -> Urls.page(new SeasonKey(key.site(), year.year(), key.species()), "season"))
        .number("To " + Words.day(comparison.date()), YearsPage::toDate)
        .number("Rank", year -> year.rank() == null ? "–" : "" + year.rank())
        .number("Final", year -> year.total() == null ? "–" : fish(year.total(), year.whole()))
        .text("Notes", YearsPage::notes)
        .build();
  }

  private static String toDate(YearComparison.Year year) {
    return fish(year.toDate(), year.gap() == null || year.run().modelled());
  }

  private static String fish(double fish, boolean whole) {
    if (whole) {
      return Words.fish(fish);
    }
    return Math.round(fish) > 0 ? "at least " + Words.fish(fish) : "unknown";
  }

  private static String notes(YearComparison.Year year) {
    return Words.name(
        Stream.of(year.run().imported() ? "imported" : null, year.gap())
            .filter(Objects::nonNull)
            .collect(Collectors.joining("; ")));
  }
}
