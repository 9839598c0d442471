package org.towerlog.app.features.review;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.season.Sources;
import org.towerlog.store.Address;
import org.towerlog.store.Refused;
import org.towerlog.store.Stored;
import org.towerlog.store.site.DaySource;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.review.DayPage;

/** One day's page, and the lead's decisions about the day. */
final class DayPages {
  private DayPages() {}

  static void addTo(Routes routes) {
    routes.get("/sites/{site}/days/{date}", DayPages::show);

    routes.post("/sites/{site}/review/source", DayPages::chooseSource);
  }

  private static void show(Request request) {
    Workspace workspace = request.workspace();
    Site site = request.site();
    LocalDate date = request.path().date("date");
    LocalDate today = workspace.today(site);
    int year = site.seasonOf(date);
    // Taken first: if a count arrives while the page is made, the sign-off is refused.
    String fingerprint = SignOffs.fingerprint(workspace, workspace.store(), site, date);
    TowerLog log = TowerLog.of(workspace, site, year);
    boolean ready = request.ready(() -> Seasons.all(workspace, site, site.seasonOf(date)));
    List<Escapement> seasons =
        ready ? Seasons.all(workspace, site, site.seasonOf(date)) : List.of();
    SignOffs signOffs = SignOffs.of(workspace, site, year);
    Optional<Stored<DaySource>> source =
        workspace.store().find(DaySource.KIND, site.id(), date.toString());
    List<Notice> standing = new ArrayList<>();
    source.ifPresent(
        chosen ->
            standing.add(
                new Notice(
                    Tone.PLAIN,
                    chooser(workspace, chosen)
                        + " set the source to '"
                        + code(chosen)
                        + "': "
                        + chosen.value().reason())));
    standing.add(
        date.isBefore(today)
            ? signOffs.describe(date)
            : new Notice(Tone.PLAIN, "This day is not over, so it cannot be signed off yet."));
    DayPage.Decisions decisions =
        new DayPage.Decisions(
            signOffs.status(date) == SignOffs.Status.SIGNED ? "" : fingerprint,
            source.map(DayPages::code).orElse("usual"),
            source.map(Stored::version).orElse(""),
            LeadPin.fieldToSign(request),
            LeadPin.field(request),
            log.dates().isEmpty() ? "" : site.protocol().gear().code(),
            SignOffPages.next(workspace, site, date).orElse(null));
    request.page(
        Words.fullDate(date),
        new DayPage(
            Urls.site(site),
            date,
            ready ? null : request.pending(null),
            seasons.stream()
                .map(
                    season ->
                        DayViews.figure(season, date, today)
                            .linkedTo("#working-" + season.key().species()))
                .toList(),
            standing,
            Review.of(workspace, site, year)
                .on(date)
                .view(request, Urls.day(site, date), List.of()),
            DayViews.counts(workspace, log, date),
            DayViews.conditions(workspace, site, date),
            seasons.stream().map(season -> DayWorking.of(workspace, season, date, today)).toList(),
            ready
                ? workspace.collect(feature -> feature.dayPanels(request, site, date))
                : List.of(),
            date.isBefore(today) && request.visitor().may(Access.WRITE) ? decisions : null));
  }

  private static String chooser(Workspace workspace, Stored<DaySource> source) {
    Address record = new Address(source.site(), DaySource.KIND.name(), source.value().key());
    return Objects.requireNonNull(workspace.store().history(record).current()).author().name();
  }

  private static String code(Stored<DaySource> source) {
    return source.value().source().name().toLowerCase(Locale.ROOT);
  }

  private static void chooseSource(Request request) {
    Site site = request.site();
    LocalDate date = request.query().date("date");
    Values form = request.form();
    boolean usual = form.text("source").equals("usual");
    DaySource source =
        new DaySource(
            date,
            usual ? DaySource.Source.GAP : form.choice("source", DaySource.Source.GAP),
            form.text("reason"));
    if (source.source() != DaySource.Source.GAP) {
      requireEstimate(request.workspace(), site, source);
    }
    LeadPin.require(request);
    String seen = form.optional("version");
    request.edit(
        edit ->
            usual
                ? edit.delete(DaySource.KIND, site.id(), source, seen)
                : edit.save(DaySource.KIND, site.id(), source, seen));
    request.done("The day's source is saved.", Urls.day(site, date));
  }

  private static void requireEstimate(Workspace workspace, Site site, DaySource chosen) {
    Sources sources =
        DirectSeasons.of(
                workspace, new SeasonKey(site, site.seasonOf(chosen.date()), site.species().get(0)))
            .sources();
    boolean tower =
        sources.tower().full().containsKey(chosen.date())
            || sources.tower().oneShift().containsKey(chosen.date());
    if (chosen.source() == DaySource.Source.TOWER
        ? !tower
        : sources.sonar().on(chosen.date()) == null) {
      throw Refused.about(
          "source", "That source has no estimate for this day, so it cannot be chosen.");
    }
  }
}
