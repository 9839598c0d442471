package org.towerlog.app.features.surveys.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.surveys.AnnualEscapement;
import org.towerlog.app.features.surveys.LongSeries;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.store.Require;
import org.towerlog.store.Stored;
import org.towerlog.store.surveys.AnnualEstimate;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Paragraph;
import org.towerlog.ui.surveys.RecordForm;

/** The long series, and the form for a year's estimate from another method. */
public final class SeriesPages {

  private SeriesPages() {}

  public static void show(Request request) {
    SeasonKey season = SurveyTab.season(request);
    List<AnnualEscapement> years =
        LongSeries.escapements(request.workspace(), season.site(), season.species());
    List<Link> actions =
        List.of(
            new Link("Add a year's estimate", Urls.page(season, "surveys/annual")),
            SurveyTab.importLink("Import a file of years", season.site(), "annual-estimates"));
    List<View> sections = new ArrayList<>();
    if (years.isEmpty()) {
      Paragraph empty =
          new Paragraph(
              "No year has an escapement yet. Add earlier years, from mark-recapture or any other method.");
      sections.add(new Card("The long series", List.of(empty), actions));
    } else {
      List<View> overview = new ArrayList<>(List.of(SeriesViews.chart(years, season)));
      overview.addAll(SeriesViews.gaps(years));
      sections.add(new Card("The long series", overview, actions));
      List<AnnualEscapement> newestFirst = new ArrayList<>(years);
      Collections.reverse(newestFirst);
      DataTable.Builder<AnnualEscapement> table =
          DataTable.of("Open a year to see where its figure comes from", newestFirst)
              .link("Year", year -> Integer.toString(year.year()), year -> source(season, year));
      sections.add(
          new Card(
              "Year by year",
              List.of(new Paragraph(SeriesViews.ORDER), SeriesViews.table(table, season))));
    }
    SurveyTab.YEARS.show(request, season, sections);
  }

  private static String source(SeasonKey shown, AnnualEscapement year) {
    SeasonKey season = new SeasonKey(shown.site(), year.year(), shown.species());
    return switch (year.source()) {
      case ENTERED ->
          Urls.page(season, "surveys/annual")
              + "&edit="
              + AnnualEstimate.key(year.year(), season.species());
      case SEASON, HISTORY -> Urls.page(season, "season");
      case BOAT -> SurveyTab.COUNTS.url(season);
    };
  }

  public static void annual(Request request) {
    SeasonKey season = SurveyTab.season(request);
    Optional<Stored<AnnualEstimate>> opened = RecordEdits.opened(request, AnnualEstimate.KIND);
    Optional<AnnualEstimate> old = opened.map(Stored::value);
    List<FormField> fields =
        List.of(
            RecordEdits.number("year", "Year", "", old.map(AnnualEstimate::year).orElse(null)),
            RecordEdits.number(
                "estimate", "Escapement", "", old.map(AnnualEstimate::estimate).orElse(null)),
            RecordEdits.number(
                "se",
                "Standard error",
                "Empty if unknown.",
                old.map(AnnualEstimate::se).orElse(null)),
            RecordEdits.text(
                "method", "Method", old.map(AnnualEstimate::method).orElse("Mark-recapture")),
            RecordEdits.text("note", "Source or note", old.map(AnnualEstimate::note).orElse(null)),
            FormField.of(FormField.Type.CHECKBOX, "minimum", "This is only a minimum", "")
                .holding(old.filter(AnnualEstimate::minimum).isPresent() ? "yes" : ""));
    RecordForm form =
        RecordEdits.form(request, season, opened, null, fields, null, SurveyTab.YEARS);
    SurveyTab.YEARS.show(request, season, List.of(new Card("A year's estimate", List.of(form))));
  }

  public static void saveAnnual(Request request) {
    SeasonKey season = request.season();
    Values form = request.form();
    Supplier<AnnualEstimate> typed =
        () ->
            new AnnualEstimate(
                form.whole("year"),
                season.species(),
                Require.present("estimate", fish(form, "estimate")),
                fish(form, "se"),
                form.text("method"),
                form.has("minimum"),
                form.optional("note"));
    request.done(
        RecordEdits.post(request, AnnualEstimate.KIND, typed)
            .map(saved -> "The estimate for " + saved.year() + " is saved.")
            .orElse("The estimate is deleted."),
        SurveyTab.YEARS.url(season));
  }

  /** A number of fish, which people copy from reports with its thousands comma. */
  private static @Nullable Double fish(Values form, String name) {
    return form.has(name) && form.text(name).contains(",")
        ? Double.valueOf(form.whole(name))
        : form.optionalDecimal(name);
  }
}
