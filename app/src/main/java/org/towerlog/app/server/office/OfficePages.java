package org.towerlog.app.server.office;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.sync.SyncStatus;
import org.towerlog.app.platform.output.Ago;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Goal;
import org.towerlog.store.site.Site;
import org.towerlog.sync.office.Contacts;
import org.towerlog.sync.office.Contacts.Contact;
import org.towerlog.sync.office.EstimateTables;
import org.towerlog.sync.office.EstimateTables.SeasonRow;
import org.towerlog.sync.office.EstimateTables.SiteRow;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tabs;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.office.BundlesPage;
import org.towerlog.ui.office.OfficeHome;

/** The office's home page, which shows how every site stands, and the pages beside it. */
final class OfficePages {
  static final String HOME = "/office";
  static final String BUNDLES = "/office/bundles";

  private static final Duration WAIT_FOR_ESTIMATES = Duration.ofSeconds(3);

  private OfficePages() {}

  static Tabs tabs(Request request, String current) {
    List<Link> links = new ArrayList<>(List.of(new Link("Sites", HOME)));
    if (request.visitor().may(Access.WRITE)) {
      links.add(new Link("Bundles", BUNDLES));
    }
    if (request.visitor().may(Access.ADMIN)) {
      links.add(new Link("Laptops", AccessPages.DEVICES));
      links.add(new Link("People", AccessPages.PEOPLE));
    }
    links.add(new Link("Account", SignIn.ACCOUNT));
    return new Tabs(
        "Office",
        links.stream().map(l -> new Link(l.label(), l.href(), l.href().equals(current))).toList());
  }

  static void home(Request request) {
    Office office = new Office(request.workspace());
    List<Site> sites = request.workspace().sites();
    office.estimates().updateWithin(WAIT_FOR_ESTIMATES, sites);
    Map<String, Contact> contacts = office.folder().contacts().bySite();
    List<OfficeHome.Row> rows =
        sites.stream().map(site -> row(office, site, contacts.get(site.id()))).toList();
    request.page(
        "Sites", new OfficeHome(tabs(request, HOME), rows, request.visitor().may(Access.ADMIN)));
  }

  static void bundles(Request request) {
    List<Link> receipts =
        request.workspace().sites().stream().map(site -> new Link(site.name(), site.id())).toList();
    request.page("Bundles", new BundlesPage(tabs(request, BUNDLES), receipts));
  }

  /** On a site's pages: how fresh the office's copy is. */
  static List<View> lastContact(Request request) {
    Workspace workspace = request.workspace();
    String id = request.http().pathParamMap().get("site");
    if (id == null) {
      return List.of();
    }
    Contacts contacts = new Office(workspace).folder().contacts();
    Contact contact = contacts.bySite().get(id);
    if (contact != null && contacts.incomplete().contains(id)) {
      return List.of(
          new Notice(
              Tone.WARN,
              "The office's copy is incomplete: the camp's sync of %s has not finished. Totals may be too low, so do not judge them against the goal."
                  .formatted(Ago.of(contact.heardAt(), workspace.clock().instant()))));
    }
    String text =
        contact == null
            ? "The office has not heard from this site's camp yet."
            : "This is the office's copy. Last contact with the camp: %s, %s."
                .formatted(Ago.of(contact.heardAt(), workspace.clock().instant()), how(contact));
    return List.of(new Notice(Tone.PLAIN, text));
  }

  private static OfficeHome.Row row(Office office, Site site, @Nullable Contact contact) {
    Workspace workspace = office.workspace();
    EstimateTables tables = office.estimates().tables();
    Optional<SiteRow> summary = tables.site(site.id());
    List<SeasonRow> seasons = tables.latestSeason(site.id());
    Instant now = workspace.clock().instant();
    boolean incomplete = office.folder().contacts().incomplete().contains(site.id());
    LocalDate latest = summary.map(SiteRow::latestDay).orElse(null);
    boolean overdue =
        contact != null
            && seasons.stream().anyMatch(SeasonRow::running)
            && contact.heardAt().isBefore(now.minus(SyncStatus.OVERDUE));
    return new OfficeHome.Row(
        new Link(site.name(), Urls.page(site, "review")),
        contact == null
            ? "Never"
            : incomplete ? "Incomplete" : Words.name(Ago.of(contact.heardAt(), now)),
        contact == null ? "" : how(contact),
        overdue,
        latest == null
            ? null
            : new Link(Words.day(latest) + " " + latest.getYear(), Urls.day(site, latest)),
        seasons.stream()
            .filter(season -> !incomplete && site.species().contains(season.species()))
            .sorted(Comparator.comparing(season -> site.species().indexOf(season.species())))
            .map(season -> run(site, season))
            .toList(),
        summary.map(SiteRow::unsignedDays).orElse(null),
        workspace.store().conflicts(site.id()).size(),
        Urls.page(site, "conflicts"),
        !office.estimates().isCurrent(site));
  }

  private static String how(Contact contact) {
    return contact.byBundle() ? "by bundle" : "from " + contact.device();
  }

  /** A total that may not be reported is shown by its counted minimum, as its goal is judged. */
  private static OfficeHome.Run run(Site site, SeasonRow season) {
    SeasonKey key = new SeasonKey(site, season.year(), season.species());
    Goal goal = site.in(season.year()).goals().get(season.species());
    String fish;
    if (season.notReportable() == null) {
      fish = Words.fish(season.estimate());
    } else if (season.countedMinimum() == null) {
      fish = "no estimate";
    } else {
      fish = "at least " + Words.fish(season.countedMinimum());
    }
    String status = Objects.requireNonNullElse(season.goalStatus(), "");
    return new OfficeHome.Run(
        Words.name(season.species()) + " " + season.year(),
        new Link(fish + (season.running() ? " so far" : ""), Urls.page(key, "season")),
        goal == null
            ? "no goal"
            : "goal " + Words.range((double) goal.lower(), (double) goal.upper()),
        switch (status) {
          case "below" -> season.running() ? "Not yet met" : "Below";
          case "within" -> "Within";
          case "above" -> "Above";
          case "at-least-met" -> "Met";
          case "unknown" -> "Not known";
          default -> "";
        },
        switch (status) {
          case "below" -> season.running() ? Tone.PLAIN : Tone.WARN;
          case "within", "above", "at-least-met" -> Tone.GOOD;
          default -> Tone.PLAIN;
        });
  }
}
