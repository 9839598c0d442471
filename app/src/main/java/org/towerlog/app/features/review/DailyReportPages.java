package org.towerlog.app.features.review;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.features.season.SeasonFigures;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.review.DailyReportPage;

/** The printable report of one day. Its season figures are those up to that day. */
final class DailyReportPages {
  private DailyReportPages() {}

  static void addTo(Routes routes) {
    routes.get("/sites/{site}/review/daily", DailyReportPages::show);
  }

  static String url(Site site, LocalDate date) {
    return Urls.page(site, "review/daily?date=" + date);
  }

  private static void show(Request request) {
    Workspace workspace = request.workspace();
    Site site = request.site();
    LocalDate today = workspace.today(site);
    LocalDate date =
        Objects.requireNonNullElse(request.query().optionalDate("date"), today.minusDays(1));
    int year = site.seasonOf(date);
    if (request.postponed("Daily report", () -> Seasons.all(workspace, site, year))) {
      return;
    }
    List<Escapement> seasons =
        Seasons.all(workspace, site, site.seasonOf(date)).stream()
            .map(s -> s.through(date))
            .toList();
    SignOffs signOffs = SignOffs.of(workspace, site, year);
    Review review = Review.of(workspace, site, year).on(date);
    List<String> remarks = new ArrayList<>(DayViews.conditions(workspace, site, date));
    review.open().forEach(finding -> remarks.add("Open: " + finding.text()));
    review
        .dismissed()
        .forEach(
            each ->
                remarks.add(
                    each.finding().text()
                        + " Dismissed by "
                        + each.dismissal().by()
                        + ": "
                        + each.dismissal().note()));
    String message =
        DailyMessage.of(site, date, seasons, signOffs.status(date) == SignOffs.Status.SIGNED);
    request.page(
        "Daily report, " + Words.day(date),
        new DailyReportPage(
            site.name(),
            date,
            Urls.day(site, date),
            message,
            signOffs.describe(date),
            estimates(seasons, date, today),
            remarks,
            DayViews.counts(workspace, TowerLog.of(workspace, site, year), date)));
  }

  private static DataTable estimates(List<Escapement> seasons, LocalDate date, LocalDate today) {
    return DataTable.of("Estimates", seasons)
        .text("Species", season -> Words.name(season.key().species()))
        .number("Day", season -> DayViews.figure(season, date, today).value())
        .text("Interval and method", season -> DayViews.figure(season, date, today).detail())
        .number("Season to date", season -> SeasonFigures.total(season, "").value())
        .text("Interval", season -> SeasonFigures.total(season, "").detail())
        .text(
            "Goal",
            season ->
                Optional.ofNullable(SeasonFigures.goal(season))
                    .map(goal -> goal.label() + ": " + goal.value().toLowerCase(Locale.ROOT))
                    .orElse("None set"))
        .build();
  }
}
