package org.towerlog.app.features.review;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.features.season.SeasonCharts;
import org.towerlog.app.features.season.SeasonFigures;
import org.towerlog.app.platform.web.Pickers;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Method;
import org.towerlog.store.Author;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Dismissal;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Message;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.review.ReviewPage;

/**
 * The lead's page: yesterday, the season against its goal, what is missing and what looks wrong.
 */
final class ReviewPages {

  private ReviewPages() {}

  static void addTo(Routes routes) {
    routes.get("/sites/{site}/review", ReviewPages::show);
    routes.post("/sites/{site}/review/dismiss", ReviewPages::dismiss);
  }

  private static void show(Request request) {
    Workspace workspace = request.workspace();
    SeasonKey key = request.season();
    Site site = key.site();
    Escapement season = Seasons.best(workspace, key);
    TowerLog log = TowerLog.of(workspace, site, key.year());
    if (log.dates().isEmpty() && season.season().days().isEmpty()) {
      request.page("Review", nothingYet(workspace, key));
      return;
    }
    LocalDateTime now = workspace.now(site);
    LocalDate latest = latestDay(season, log, now.toLocalDate());
    Review review = Review.of(workspace, site, key.year());
    SignOffs signOffs = SignOffs.of(workspace, site, key.year());
    boolean settled = !review.unsignedDays().contains(latest);
    List<Link> actions =
        List.of(
            new Link(
                (settled ? "Open " : "Check and sign off ") + Words.day(latest),
                Urls.day(site, latest),
                !settled),
            new Link("Daily report and message", DailyReportPages.url(site, latest), settled));
    List<Chart> charts =
        season.season().days().isEmpty()
            ? List.of()
            : List.of(SeasonCharts.daily(season, true), SeasonCharts.cumulative(season));
    String title = Words.name(key.species()) + " review, " + key.year();
    request.page(
        title,
        new ReviewPage(
            title,
            Pickers.yearAndSpecies(workspace, key, "review"),
            figures(season, latest, now.toLocalDate()),
            actions,
            missing(season, review, signOffs),
            review.view(request, Urls.page(key, "review")),
            charts,
            workspace.collect(feature -> feature.reviewPanels(request, key)),
            HourViews.grid(log, season, signOffs, now),
            HourViews.byHour(log, key.species())));
  }

  private static Message nothingYet(Workspace workspace, SeasonKey key) {
    boolean camp = workspace.role() != Workspace.Role.OFFICE;
    return new Message(
        "No counts in " + key.year() + " yet",
        camp
            ? "Save a count on the tower screen, or bring in sheets under Import."
            : "They appear here after the camp syncs, or once sheets are imported.",
        camp
            ? new Link("Go to the tower screen", Urls.page(key.site(), "count"))
            : new Link("Import sheets", Urls.page(key.site(), "import")));
  }

  /** Yesterday while the season runs; afterwards, its last day. */
  private static LocalDate latestDay(Escapement season, TowerLog log, LocalDate today) {
    List<Day> days = season.season().days();
    if (season.running()
        || log.dates().contains(today)
        || log.dates().contains(today.minusDays(1))) {
      return today.minusDays(1);
    }
    return days.isEmpty() ? log.dates().last() : days.get(days.size() - 1).date();
  }

  private static List<Figure> figures(Escapement season, LocalDate latest, LocalDate today) {
    boolean running = latest.equals(today.minusDays(1));
    return Stream.of(
            SeasonFigures.day(
                season, latest, (running ? "Yesterday, " : "Last day, ") + Words.day(latest)),
            SeasonFigures.total(season),
            SeasonFigures.goal(season),
            running ? SeasonFigures.today(season, today, "Today") : null)
        .filter(Objects::nonNull)
        .toList();
  }

  private static List<Notice> missing(Escapement season, Review review, SignOffs signOffs) {
    Site site = season.key().site();
    List<Notice> notices = new ArrayList<>(SeasonFigures.cautions(season));
    for (Method method : List.of(Method.INTERPOLATED, Method.MODEL)) {
      List<LocalDate> filled =
          season.season().days().stream()
              .filter(day -> day.method() == method)
              .map(Day::date)
              .toList();
      if (!filled.isEmpty()) {
        notices.add(
            new Notice(
                Tone.PLAIN,
                "Not counted, and "
                    + SeasonCharts.label(method).toLowerCase(Locale.ROOT)
                    + ": "
                    + Words.days(filled)
                    + "."));
      }
    }
    for (SignOffs.Status status : List.of(SignOffs.Status.REOPENED, SignOffs.Status.OPEN)) {
      List<LocalDate> days =
          review.unsignedDays().stream().filter(d -> signOffs.status(d) == status).toList();
      boolean reopened = status == SignOffs.Status.REOPENED;
      if (!days.isEmpty()) {
        notices.add(
            new Notice(
                reopened ? Tone.WARN : Tone.PLAIN,
                (reopened ? "Reopened by a change after sign-off: " : "Not signed off: ")
                    + Words.days(days)
                    + ".",
                new Link("Open " + Words.day(days.get(0)), Urls.day(site, days.get(0)))));
      }
    }
    if (season.season().days().isEmpty()) {
      notices.add(
          new Notice(
              Tone.PLAIN,
              "No day has an estimate yet. A day gets one after midnight, if a shift of it has four usable counts."));
    }
    return notices.isEmpty()
        ? List.of(new Notice(Tone.GOOD, "Every finished day is counted and signed off."))
        : notices;
  }

  private static void dismiss(Request request) {
    Site site = request.site();
    Values form = request.form();
    Author author = request.author();
    Dismissal dismissal =
        new Dismissal(form.date("date"), form.text("finding"), author.name(), form.text("note"));
    request
        .workspace()
        .store()
        .edit(author, edit -> edit.put(Dismissal.KIND, site.id(), dismissal));
    String back = Objects.toString(form.optional("back"), "");
    request.done(
        "Dismissed, with your note.",
        back.matches("/sites/[\\w/?&=-]+") ? back : Urls.page(site, "review"));
  }
}
