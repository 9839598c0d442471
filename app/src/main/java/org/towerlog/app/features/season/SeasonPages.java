package org.towerlog.app.features.season;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Closings;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.escapement.Verdict;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.web.Pickers;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.season.Total;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Gear;
import org.towerlog.store.site.SeasonPlan;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.season.SeasonPage;

/** The season's page, its downloads, and the lead's plan for it. */
final class SeasonPages {
  private SeasonPages() {}

  static void addTo(Routes routes) {
    routes.get(
        "/sites/{site}/season",
        "Days",
        (workspace, key) -> Seasons.all(workspace, key.site(), key.year()),
        SeasonPages::show);
    routes.post("/sites/{site}/season", SeasonPages::savePlan);
    routes.get(
        "/sites/{site}/season/daily.csv",
        r ->
            r.downloadCsv(
                r.season().species() + "-daily",
                DailyReport.of(Seasons.best(r.workspace(), r.season()))));
  }

  private static void show(Request request) {
    Workspace workspace = request.workspace();
    SeasonKey key = request.season();
    String title = Words.name(key.species()) + ", " + key.year() + " season";
    if (request.postponed(title, () -> Seasons.best(workspace, key))) {
      return;
    }
    Escapement season = Seasons.best(workspace, key);
    List<Figure> figures =
        Stream.of(
                SeasonFigures.total(season).unlinked(),
                SeasonFigures.goal(season),
                precision(season))
            .filter(Objects::nonNull)
            .toList();
    List<Link> downloads =
        new ArrayList<>(
            List.of(new Link("Daily estimates (CSV)", Urls.page(key, "season/daily.csv"))));
    if (!season.verdict().imported()) {
      downloads.add(new Link("All counts (CSV)", Urls.page(key, "season/counts.csv")));
    }
    boolean mayWrite = request.visitor().may(Access.WRITE);
    List<View> cards = new ArrayList<>();
    if (mayWrite) {
      cards.add(TypedDays.card(request, season));
    }
    if (mayWrite
        && SonarLog.exists(workspace, key.site())
        && key.site().protocol().gear() == Gear.TOWER
        && !season.verdict().imported()) {
      cards.add(SonarPreferences.card(request, key));
    }
    request.page(
        title,
        new SeasonPage(
            title,
            Pickers.yearAndSpecies(workspace, key, "season"),
            figures,
            notices(workspace, season),
            season.total().estimate() == null
                ? List.of()
                : List.of(SeasonCharts.daily(season, true), SeasonCharts.cumulative(season)),
            working(season),
            SeasonFigures.methods(season),
            days(workspace, season),
            downloads,
            cards,
            mayWrite ? plan(request, key) : null));
  }

  private static List<Notice> notices(Workspace workspace, Escapement season) {
    SeasonKey key = season.key();
    Verdict verdict = season.verdict();
    List<Notice> notices = new ArrayList<>(SeasonFigures.cautions(season));
    if (verdict.fish() == null) {
      return notices;
    }
    String closing = Urls.page(key.site(), "season/close?year=" + key.year());
    String imported = verdict.imported() ? "This season's days were imported or typed. " : "";
    notices.add(
        Closings.find(workspace, key.site(), key.year())
            .map(
                closed ->
                    new Notice(
                        Tone.GOOD,
                        imported
                            + "Closed by %s on %s."
                                .formatted(closed.lead(), Words.fullDate(closed.date())),
                        new Link("See or reopen", closing)))
            .orElse(
                new Notice(
                    Tone.PLAIN,
                    imported
                        + (verdict.running()
                            ? "Counting goes on."
                            : "The season is not closed yet."),
                    new Link("Close the season", closing))));
    return notices;
  }

  private static @Nullable Figure precision(Escapement season) {
    Double precision = season.total().precision();
    if (precision == null || season.verdict().flawed() || season.verdict().imported()) {
      return null;
    }
    String aim =
        (precision <= Total.PRECISION_AIM ? "Meets" : "Misses")
            + " the aim of ±"
            + Words.percent(Total.PRECISION_AIM);
    return new Figure("95% interval", "±" + SeasonFigures.precision(precision), aim, null);
  }

  private static List<String> working(Escapement season) {
    Estimate total = season.total().estimate();
    if (total == null) {
      return List.of();
    }
    Set<Method> used = season.total().fishByMethod().keySet();
    List<String> lines = new ArrayList<>();
    lines.add("The days add up to " + Words.number(total.value(), 1) + " fish.");
    Interval interval = season.interval();
    if (interval != null) {
      lines.add(
          "Their variances and covariances add up to %s, so the standard error (SE) is %s. The 90%% interval is %s: the total ± 1.645 SE%s. It stops at zero unless fish were seen going down."
              .formatted(
                  Words.fish(total.variance()),
                  Words.number(total.se(), 1),
                  Words.range(interval.lower(), interval.upper()),
                  season.total().modelVariance() > 0
                      ? ", shifted upward because modelled days can be far too low but not below zero"
                      : ""));
    }
    if (season.season().days().stream()
        .anyMatch(day -> day.method() == Method.INTERPOLATED && !season.season().imported(day))) {
      lines.add(SeasonFigures.interpolationError(season));
    }
    if (used.contains(Method.TOWER_ONE_SHIFT) && total.variance() == null) {
      lines.add(
          "The SE of a one-shift day is unknown until a day with two complete shifts has fish.");
    }
    lines.addAll(season.notes());
    return lines;
  }

  private static DataTable days(Workspace workspace, Escapement season) {
    Site site = season.key().site();
    SignOffs signOffs = SignOffs.of(workspace, site, season.key().year());
    List<DailyReport.Row> rows = new ArrayList<>(DailyReport.rows(season));
    if (season.running()) {
      Collections.reverse(rows);
    }
    return DataTable.of("Day by day", rows)
        .link("Day", row -> Words.weekday(row.date()), row -> Urls.day(site, row.date()))
        .number("Fish", row -> row.estimate() == null ? "–" : Words.fish(row.estimate()))
        .number(
            "SE",
            row ->
                row.estimate() == null || row.inProgress() || row.imported()
                    ? "–"
                    : Words.fish(row.se()))
        .number("Sum", row -> row.cumulative() == null ? "–" : Words.fish(row.cumulative()))
        .text("Method", row -> row.inProgress() ? "So far today" : SeasonCharts.label(row))
        .text("Signed", row -> signOffs.status(row.date()).mark())
        .build()
        .withoutEmptyColumns();
  }

  private static SeasonPage.Plan plan(Request request, SeasonKey key) {
    SeasonPlan plan = DirectSeasons.plan(request.workspace(), key.site(), key.year());
    String version =
        request
            .workspace()
            .store()
            .find(SeasonPlan.KIND, key.site().id(), plan.key())
            .map(Stored::version)
            .orElse("");
    return new SeasonPage.Plan(
        Urls.page(key, "season"),
        version,
        Objects.toString(plan.from(), ""),
        Objects.toString(plan.to(), ""),
        Objects.toString(plan.sonarSetAside(), ""),
        LeadPin.field(request));
  }

  private static void savePlan(Request request) {
    SeasonKey key = request.season();
    Values form = request.form();
    LocalDate from =
        form.has("from") ? DirectSeasons.inSeason("from", form.date("from"), key) : null;
    LocalDate to = form.has("to") ? DirectSeasons.inSeason("to", form.date("to"), key) : null;
    SeasonPlan plan = new SeasonPlan(key.year(), from, to, form.optional("sonar"));
    LeadPin.require(request);
    request.edit(
        edit -> edit.save(SeasonPlan.KIND, key.site().id(), plan, form.optional("version")));
    request.done("The season's settings are saved.", Urls.page(key, "season"));
  }
}
