package org.towerlog.app.features.timing.pages;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.escapement.outlook.SeasonOutlook;
import org.towerlog.app.features.timing.commands.CovarianceCommand;
import org.towerlog.app.features.timing.commands.OutlookReport;
import org.towerlog.app.platform.web.Pickers;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.timing.outlook.Likely;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.timing.OutlookDetails;
import org.towerlog.ui.timing.OutlookMissing;
import org.towerlog.ui.timing.OutlookPage;

/** The outlook's own page. */
public final class OutlookPages {
  private static final List<String> QUARTERS = List.of("A quarter", "Half", "Three quarters");

  private OutlookPages() {}

  public static void show(Request request) {
    Workspace workspace = request.workspace();
    SeasonKey key = request.season();
    LocalDate asOf = request.query().optionalDate("as-of");
    View body;
    try {
      body =
          details(
              request,
              SeasonOutlook.of(workspace, key, Modelling.of(workspace, key.site()), asOf),
              asOf);
    } catch (CannotEstimate e) {
      body = new OutlookMissing(OutlookCards.missing(key, e), ForecastCard.of(request, key, null));
    }
    request.page(
        "Outlook",
        new OutlookPage(
            Words.name(key.species()) + " outlook, " + key.year(),
            Pickers.yearAndSpecies(workspace, key, "outlook"),
            body));
  }

  public static void json(Request request) {
    SeasonKey key = request.season();
    Modelling modelling = Modelling.of(request.workspace(), key.site());
    LocalDate asOf = request.query().optionalDate("as_of");
    request.json(OutlookReport.of(request.workspace(), key, modelling, asOf).report().json());
  }

  public static void covariance(Request request) {
    SeasonKey key = request.season();
    request.download(
        "%s-%d-%s-covariance.csv".formatted(key.site().id(), key.year(), key.species()),
        "text/csv; charset=utf-8",
        CovarianceCommand.matrix(Seasons.best(request.workspace(), key).season())
            .csvFile()
            .getBytes(StandardCharsets.UTF_8));
  }

  private static OutlookDetails details(
      Request request, SeasonOutlook season, @Nullable LocalDate asOf) {
    Workspace workspace = request.workspace();
    SeasonKey key = season.key();
    RunCharts charts = new RunCharts(workspace, season);
    List<Likely<LocalDate>> quarters = season.outlook().quarters();
    return new OutlookDetails(
        OutlookCards.summary(workspace, season, asOf, ""),
        Stream.of(charts.byDate(), charts.byRunDay()).filter(Objects::nonNull).toList(),
        List.of(TrackRecordCard.of(workspace, season), ForecastCard.of(request, key, season)),
        DataTable.of("When the run passes", IntStream.range(0, quarters.size()).boxed().toList())
            .text("Share", QUARTERS::get)
            .text("By (90% interval)", q -> when(quarters.get(q), season.asOf()))
            .build(),
        new OutlookDetails.Replay(
            key.year(),
            key.species(),
            season.asOf(),
            key.site().firstDay(key.year()),
            key.site().lastDay(key.year())),
        steps(season),
        DataTable.of("The model's diagnostics", season.outlook().diagnostics())
            .text("Figure", figure -> Words.name(figure.name()))
            .number("Value", figure -> Words.plain(figure.value()))
            .number("SE", figure -> Words.plain(figure.se()))
            .build(),
        new Link("Earlier years", Urls.page(key, "outlook/history")),
        new Link("Covariance matrix (CSV)", Urls.page(key, "outlook/covariance.csv")));
  }

  private static String when(Likely<LocalDate> date, LocalDate asOf) {
    return "%s%s (%s to %s)"
        .formatted(
            date.median().isAfter(asOf) ? "Expected " : "",
            Words.day(date.median()),
            Words.day(date.lower()),
            Words.day(date.upper()));
  }

  private static List<String> steps(SeasonOutlook season) {
    List<LocalDate> unknown = season.season().gaps();
    List<String> steps = new ArrayList<>();
    steps.add(
        season.directDays() == 0
            ? "No day of this season had been counted by " + Words.day(season.asOf()) + "."
            : "To %s, %s counted and any short gaps between them come to %s fish."
                .formatted(
                    Words.day(season.asOf()),
                    Words.count(season.directDays(), "day"),
                    Words.fish(season.outlook().soFar())));
    if (!unknown.isEmpty() && season.modelling().standard() && !season.firstSeason()) {
      steps.add(
          ("The fish on the other days (%s) are drawn thousands of times. The draws weigh %s against"
                  + " how far along earlier runs were by now, and how strongly fish are passing.")
              .formatted(
                  Words.days(unknown),
                  season.prior() == null ? "the size of recent years" : "the preseason forecast"));
    } else if (!unknown.isEmpty()) {
      steps.add(
          "The %s model draws the other days (%s) thousands of times, each time as a whole run that fits what has been seen."
              .formatted(season.modelling().code(), Words.days(unknown)));
    }
    steps.add(
        "Each draw is added to the count, with the count's own sampling error. The likely figure is the middle one of those totals,"
            + " 9 in 10 of them lie in the interval, and the chances are the shares that end below, within and above the goal.");
    steps.add(
        "The run is taken to end on "
            + Words.day(season.lastDay())
            + ". In the charts, an earlier year breaks off where it has a gap, and lacks those fish.");
    return steps;
  }
}
