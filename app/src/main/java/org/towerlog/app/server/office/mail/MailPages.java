package org.towerlog.app.server.office.mail;

import io.javalin.http.HandlerType;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.Timeout;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.mail.Delivery.State;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.sync.office.AccessLog;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.office.MailPreview;
import org.towerlog.ui.office.MailSection;

/** The Mail part of the Admin page, and what its buttons do. */
public final class MailPages {
  public static final String PATH = "/office/mail";
  private static final String BACK = "/office/admin#mail";
  private static final int SHOWN = 10;
  private static final int USUAL_HOUR = 7;

  /** A failure stands above an admin's pages for so long, unless the mail goes after all. */
  private static final Duration NEWS = Duration.ofDays(2);

  private MailPages() {}

  public static void addTo(Routes routes) {
    routes.add(HandlerType.POST, PATH, Access.ADMIN, MailPages::save);
    routes.add(HandlerType.POST, PATH + "/test", Access.ADMIN, MailPages::test);
    routes.add(
        HandlerType.POST,
        PATH + "/off",
        Access.ADMIN,
        request -> change(request, null, "The office sends no more mail."));
    routes.add(HandlerType.POST, PATH + "/retry", Access.ADMIN, MailPages::retry);
    routes.add(HandlerType.GET, PATH + "/preview", Access.ADMIN, MailPages::preview);
  }

  public static MailSection section(Workspace workspace, ZoneId zone) {
    MailSection.Form form =
        MailSettings.find(workspace)
            .map(
                set ->
                    new MailSection.Form(
                        set.host(),
                        set.port(),
                        set.security().name(),
                        Objects.requireNonNullElse(set.user(), ""),
                        set.password() != null,
                        set.from(),
                        String.join("\n", set.updateTo()),
                        String.join("\n", set.alertsTo()),
                        set.hour(),
                        set.zone().getId()))
            .orElse(
                new MailSection.Form(
                    "",
                    587,
                    MailSettings.Security.STARTTLS.name(),
                    "",
                    false,
                    "",
                    "",
                    "",
                    USUAL_HOUR,
                    zone.getId()));
    return new MailSection(
        form, new Outbox(workspace).newest(SHOWN).stream().map(mail -> row(mail, zone)).toList());
  }

  public static Optional<Notice> failure(Workspace workspace) {
    Instant since = workspace.clock().instant().minus(NEWS);
    return new Outbox(workspace)
        .newest(SHOWN).stream()
            .filter(mail -> mail.delivery().problem() != null && mail.at().isAfter(since))
            .findFirst()
            .filter(mail -> MailSettings.find(workspace).isPresent())
            .map(
                mail ->
                    new Notice(
                        Tone.BAD,
                        "There was a problem with the mail “%s”. %s"
                            .formatted(mail.subject(), mail.delivery().problem()),
                        new Link("See the mail", BACK)));
  }

  private static MailSection.Row row(Outbox.Mail mail, ZoneId zone) {
    Delivery delivery = mail.delivery();
    String word =
        switch (delivery.state()) {
          case SENDING -> "Sending";
          case SENT -> delivery.problem() == null ? "Sent" : "Sent to some";
          case FAILED -> "Not sent";
          case UNSURE -> "May not be sent";
        };
    Tone tone =
        delivery.state() == State.FAILED
            ? Tone.BAD
            : delivery.problem() != null
                ? Tone.WARN
                : delivery.state() == State.SENT ? Tone.GOOD : Tone.PLAIN;
    boolean retry = delivery.state() == State.FAILED || delivery.state() == State.UNSURE;
    return new MailSection.Row(
        Words.moment(mail.at(), zone),
        mail.subject(),
        word,
        tone,
        Objects.requireNonNullElse(delivery.problem(), ""),
        retry ? mail.id() : null);
  }

  private static void save(Request request) {
    change(request, typed(request), "The mail settings are saved.");
  }

  private static void change(Request request, @Nullable MailSettings settings, String message) {
    Workspace workspace = request.workspace();
    MailSettings.save(workspace, settings);
    new AccessLog(workspace.store().database(), workspace.clock(), request.author().name())
        .add(
            AccessLog.Event.MAIL_CHANGED,
            "settings",
            settings == null ? "off" : settings.toString());
    new Outbox(workspace).retryFailed();
    sendSoon(request, message);
  }

  private static void retry(Request request) {
    new Outbox(request.workspace()).retry(request.form().text("id"));
    sendSoon(request, "It is sent again now, unless what it tells of is past.");
  }

  private static void sendSoon(Request request, String message) {
    Timeout.await(Duration.ofSeconds(1), new Mailer(request.workspace())::sendDue);
    request.done(message, BACK);
  }

  /** Tries the settings as they are typed, so that a mistake need not be saved to be found. */
  private static void test(Request request) {
    MailSettings settings = typed(request);
    List<String> asked = MailSettings.addresses("test-to", request.form().optional("test-to"));
    List<String> to =
        !asked.isEmpty()
            ? asked
            : !settings.alertsTo().isEmpty() ? settings.alertsTo() : List.of(settings.from());
    new Mailer(request.workspace()).test(settings, to);
    boolean saved = MailSettings.find(request.workspace()).equals(Optional.of(settings));
    request.fragment(
        new Notice(
            Tone.GOOD,
            "The server took a test for "
                + String.join(", ", to)
                + "."
                + (saved ? "" : " Now save these settings.")));
  }

  private static void preview(Request request) {
    Workspace workspace = request.workspace();
    ZoneId zone =
        MailSettings.find(workspace)
            .map(MailSettings::zone)
            .orElseGet(
                () ->
                    workspace.sites().stream().map(Site::zone).findFirst().orElse(ZoneOffset.UTC));
    List<MailPreview.Mail> letters =
        Stream.concat(
                MorningUpdate.of(workspace, LocalDate.ofInstant(workspace.clock().instant(), zone))
                    .stream(),
                Alerts.now(workspace).stream().map(Alerts.Alert::letter))
            .map(letter -> new MailPreview.Mail(letter.subject(), letter.text()))
            .toList();
    request.page("Today's mail", new MailPreview(letters));
  }

  /**
   * A password that is left empty stays, but is never sent to another server or user than its own.
   */
  private static MailSettings typed(Request request) {
    Values form = request.form();
    String host = form.text("host");
    String user = form.optional("user");
    String password =
        form.has("password")
            ? request.http().formParam("password")
            : MailSettings.find(request.workspace())
                .filter(old -> old.host().equals(host) && Objects.equals(old.user(), user))
                .map(MailSettings::password)
                .orElse(null);
    return new MailSettings(
        host,
        form.whole("port"),
        form.choice("security", MailSettings.Security.STARTTLS),
        user,
        user == null ? null : password,
        form.text("from"),
        MailSettings.addresses("update-to", form.optional("update-to")),
        MailSettings.addresses("alerts-to", form.optional("alerts-to")),
        form.whole("hour"),
        zone(form.text("zone")));
  }

  private static ZoneId zone(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      throw new Refused(
          "zone", "must be a time zone such as America/Anchorage, not '" + name + "'.");
    }
  }
}
