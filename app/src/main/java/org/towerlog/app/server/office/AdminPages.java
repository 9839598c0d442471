package org.towerlog.app.server.office;

import io.javalin.http.HandlerType;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.towerlog.app.escapement.SisterPair;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.server.office.mail.MailPages;
import org.towerlog.store.site.Site;
import org.towerlog.sync.office.AccessLog;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.office.AdminPage;
import org.towerlog.ui.office.PublishingSection;
import org.towerlog.ui.office.SistersSection;

/**
 * The one Admin page, which gathers tokens, people, mail, publishing, sister rivers and the log.
 */
record AdminPages(Office office) {
  static final String PATH = "/office/admin";
  static final String LOG = "/office/log";
  private static final int LOG_LINES_HERE = 10;
  private static final int LOG_LINES_A_PAGE = 200;

  void addTo(Routes routes) {
    routes.add(HandlerType.GET, PATH, Access.ADMIN, this::show);
    routes.add(HandlerType.GET, LOG, Access.ADMIN, this::wholeLog);
    routes.add(
        HandlerType.POST,
        "/office/sisters/allow",
        Access.ADMIN,
        request -> allowSister(request, true));
    routes.add(
        HandlerType.POST,
        "/office/sisters/withdraw",
        Access.ADMIN,
        request -> allowSister(request, false));
    routes.add(
        HandlerType.POST, "/office/publishing", Access.ADMIN, request -> publish(request, true));
    routes.add(
        HandlerType.POST,
        "/office/publishing/stop",
        Access.ADMIN,
        request -> publish(request, false));
    new AccessPages(office).addTo(routes);
    MailPages.addTo(routes);
  }

  private void show(Request request) {
    AccessPages access = new AccessPages(office);
    List<Link> contents =
        List.of(
            new Link("Laptops", "#laptops"),
            new Link("People", "#people"),
            new Link("Mail", "#mail"),
            new Link("Publishing", "#publishing"),
            new Link("Sister rivers", "#sisters"),
            new Link("Log", "#log"));
    request.page(
        "Admin",
        new AdminPage(
            contents,
            List.of(
                access.laptops(),
                access.people(),
                MailPages.section(office.workspace(), zone()),
                publishing(),
                sisters(),
                log(Long.MAX_VALUE, LOG_LINES_HERE))));
  }

  /** Times are shown on the rivers' clock, whatever zone the server is in. */
  private ZoneId zone() {
    return office.workspace().sites().stream()
        .map(Site::zone)
        .findFirst()
        .orElseGet(ZoneId::systemDefault);
  }

  private PublishingSection publishing() {
    Set<String> published = office.published().all();
    List<PublishingSection.River> rivers =
        office.workspace().sites().stream()
            .sorted(Comparator.comparing(Site::name))
            .map(site -> new PublishingSection.River(site.id(), site.name()))
            .toList();
    return new PublishingSection(
        rivers.stream().filter(river -> published.contains(river.id())).toList(),
        rivers.stream().filter(river -> !published.contains(river.id())).toList());
  }

  private static void publish(Request request, boolean on) {
    Site site = request.workspace().site(request.form().text("site"));
    Office.of(request).published().set(site.id(), on);
    request.done(
        site.name() + (on ? " now has a public page." : " no longer has a public page."),
        PATH + "#publishing");
  }

  private SistersSection sisters() {
    return new SistersSection(
        SisterPair.all(office.workspace()).stream()
            .sorted(Comparator.comparing(SisterPair::grant).reversed())
            .map(AdminPages::pair)
            .toList());
  }

  private static SistersSection.Pair pair(SisterPair pair) {
    String why =
        switch (pair.grant()) {
          case MUTUAL -> "They name each other.";
          case ALLOWED -> "Allowed by an admin, or in use before the upgrade.";
          case TOKENS -> "Every token for the river covers both.";
          case NONE -> "Only one of them names the other.";
        };
    String action =
        switch (pair.grant()) {
          case NONE -> "allow";
          case ALLOWED -> "withdraw";
          case MUTUAL, TOKENS -> null;
        };
    return new SistersSection.Pair(
        pair.site().id(),
        pair.sister().id(),
        pair.site().name() + " asks for " + pair.sister().name(),
        pair.grant().sent(),
        why,
        action);
  }

  private static void allowSister(Request request, boolean allowed) {
    Office.of(request)
        .sisters()
        .allow(request.form().text("site"), request.form().text("sister"), allowed);
    request.done(
        (allowed ? "Allowed" : "Withdrawn") + ", from the camp's next sync on.", PATH + "#sisters");
  }

  private void wholeLog(Request request) {
    Integer before = request.query().optionalWhole("before");
    request.page(
        "Log",
        new AdminPage(
            List.of(new Link("Back to Admin", PATH + "#log")),
            List.of(log(before == null ? Long.MAX_VALUE : before, LOG_LINES_A_PAGE))));
  }

  private Card log(long before, int most) {
    ZoneId zone = zone();
    List<AccessLog.Line> lines = office.log().before(before, most + 1);
    DataTable table =
        DataTable.of("Newest first, in " + zone + " time", lines.stream().limit(most).toList())
            .text("When", line -> Words.moment(line.at(), zone))
            .text(
                "What",
                line ->
                    Words.name(line.event().code().replace('-', ' ').replace("sign in", "sign-in")))
            .text(
                "Who or what",
                line -> line.subject() + (line.detail().isEmpty() ? "" : ": " + line.detail()))
            .text("By, or from", AccessLog.Line::actor)
            .build();
    List<Link> older =
        lines.size() > most
            ? List.of(new Link("Older lines", LOG + "?before=" + lines.get(most - 1).number()))
            : List.of();
    return new Card(
        "log",
        "Log",
        "Sign-ins, failed ones, and changes to people, roles, tokens, mail and publishing.",
        List.of(table),
        older,
        List.of());
  }
}
