package org.towerlog.app.features.review;

import io.javalin.http.HandlerType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.OpenConflicts;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.features.season.SeasonFigures;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.Refused;
import org.towerlog.store.StaleEdit;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.SignOff;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Message;
import org.towerlog.ui.review.SignOffBar;
import org.towerlog.ui.review.SignOffRange;
import org.towerlog.ui.review.UpdateText;

/** Signing off a day or a range of days, and the update that follows. */
final class SignOffPages {
  private SignOffPages() {}

  static void addTo(Routes routes) {
    routes.post("/sites/{site}/review/sign-off", SignOffPages::signOne);
    routes.add(
        HandlerType.GET, "/sites/{site}/review/sign-off", Access.WRITE, SignOffPages::showRange);
    routes.post("/sites/{site}/review/sign-off/range", SignOffPages::signRange);
    routes.get(
        "/sites/{site}/review/update", request -> update(request, request.query().date("date")));
  }

  static String url(Site site, int year) {
    return Urls.page(site, "review/sign-off?year=" + year);
  }

  static SignOffBar bar(Request request, Morning morning) {
    Workspace workspace = morning.workspace();
    Site site = morning.site();
    LocalDate date = morning.date();
    SignOffs signOffs = morning.signOffs();
    boolean open =
        request.visitor().may(Access.WRITE)
            && date.isBefore(workspace.today(site))
            && morning.hasBegun()
            && signOffs.status(date) != SignOffs.Status.SIGNED;
    return new SignOffBar(
        signOffs.describe(date),
        open ? Urls.page(site, "review/sign-off?then=update&date=" + date) : null,
        morning.fingerprint(),
        signOffs.lastSigner().orElse(""),
        LeadPin.fieldToSign(request),
        Urls.page(site, "review/update?date=" + date),
        DailyReportPages.url(site, date));
  }

  /** The first day after this one that is not signed off, or else the first of all. */
  static Optional<LocalDate> next(Workspace workspace, Site site, LocalDate date) {
    List<LocalDate> days = Review.unsignedDays(workspace, site, site.seasonOf(date));
    return Stream.concat(days.stream().filter(date::isBefore), days.stream().filter(date::isAfter))
        .findFirst();
  }

  private static void update(Request request, LocalDate date) {
    request.fragment(new UpdateText(Update.of(request.workspace(), request.site(), date)));
  }

  private static void signOne(Request request) {
    Site site = request.site();
    LocalDate date = request.query().date("date");
    sign(request, Map.of(date, request.form().text("fingerprint")));
    if ("update".equals(request.query().optional("then"))) {
      update(request, date);
      return;
    }
    LocalDate shown =
        request.form().has("next") ? next(request.workspace(), site, date).orElse(date) : date;
    request.done(Words.day(date) + " is signed off.", Urls.day(site, shown));
  }

  private static void showRange(Request request) {
    Workspace workspace = request.workspace();
    Site site = request.site();
    int year = request.year();

    Map<LocalDate, Morning> days = new TreeMap<>();
    Review.unsignedDays(workspace, site, year)
        .forEach(day -> days.put(day, Morning.on(workspace, site, day)));
    if (days.isEmpty()) {
      request.page(
          "Sign off",
          new Message(
              "Every finished day is signed off",
              "A day comes back here if its records change.",
              new Link("Back to Today", Urls.page(site, "review?year=" + year))));
      return;
    }
    LocalDate first = days.keySet().iterator().next();
    if (request.postponed(
        "Sign off days", () -> Seasons.all(workspace, site, site.seasonOf(first)))) {
      return;
    }
    Map<LocalDate, List<Finding>> findings =
        Review.of(workspace, site, year).open().stream()
            .collect(Collectors.groupingBy(Finding::date));
    DataTable.Builder<Morning> table =
        DataTable.of("Days that are not signed off", List.copyOf(days.values()))
            .link("Day", day -> Words.weekday(day.date()), day -> Urls.day(site, day.date()));
    for (Escapement season : Seasons.all(workspace, site, site.seasonOf(first))) {
      table.number(
          Words.name(season.key().species()),
          day -> SeasonFigures.day(season, day.date(), "").value());
    }
    table
        .number("Hours", day -> day.hoursCounted().replace(" hours counted", ""))
        .text(
            "What the checks found",
            day ->
                findings.getOrDefault(day.date(), List.of()).stream()
                    .map(Finding::text)
                    .collect(Collectors.joining(" ")));
    Map<LocalDate, String> fingerprints = new TreeMap<>();
    days.forEach((date, day) -> fingerprints.put(date, day.fingerprint()));
    request.page(
        "Sign off days",
        new SignOffRange(
            Urls.page(site, "review/sign-off/range?year=" + year),
            fingerprints,
            SignOffs.of(workspace, site, year).lastSigner().orElse(""),
            LeadPin.fieldToSign(request),
            table.build()));
  }

  private static void signRange(Request request) {
    Site site = request.site();
    Values form = request.form();
    LocalDate from = form.date("from");
    LocalDate to = form.date("to");
    if (to.isBefore(from)) {
      throw Refused.about("to", "The last day must not be before the first.");
    }
    Map<LocalDate, String> days = new TreeMap<>();
    List<LocalDate> disputed = new ArrayList<>();
    for (LocalDate day : Review.unsignedDays(request.workspace(), site, request.year())) {
      if (day.isBefore(from) || day.isAfter(to) || !form.has(day.toString())) {
        continue;
      }
      if (OpenConflicts.between(request.workspace().store(), site, day, day).dated() > 0) {
        disputed.add(day);
      } else {
        days.put(day, form.text(day.toString()));
      }
    }
    sign(request, days);
    request.done(
        "Signed off "
            + Words.count(days.size(), "day")
            + "."
            + (disputed.isEmpty()
                ? ""
                : " Left out, until their conflicts are resolved: " + Words.days(disputed) + "."),
        Urls.page(site, "review?year=" + request.year()));
  }

  /** Signs all the days or none, each as it stood when its fingerprint was taken. */
  private static void sign(Request request, Map<LocalDate, String> fingerprints) {
    Workspace workspace = request.workspace();
    Site site = request.site();
    if (!fingerprints.keySet().stream().allMatch(workspace.today(site)::isAfter)) {
      throw new Refused("This day is not over, so it cannot be signed off yet.");
    }
    Author lead = request.author();
    LeadPin.requireToSign(request);
    workspace
        .store()
        .edit(
            lead,
            edit -> {
              fingerprints.forEach(
                  (date, seen) -> {
                    OpenConflicts.requireNone(edit, site, date);
                    if (!seen.equals(SignOffs.fingerprint(workspace, edit, site, date))) {
                      throw new StaleEdit(
                          Words.day(date)
                              + " has changed since you opened it. Reload it, and look again before you sign.");
                    }
                    edit.put(SignOff.KIND, site.id(), new SignOff(date, lead.name(), seen));
                  });
              return fingerprints;
            });
  }
}
