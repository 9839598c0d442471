package org.towerlog.app.features.sync;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.Timeout;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.sync.OfficeAddress;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Message;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.sync.SyncBanner;
import org.towerlog.ui.sync.SyncPage;

/** The camp's Sync page, and its line above every page. */
final class SyncPages {
  static final String PATH = "/sync";

  static final Message DEMO =
      new Message(
          "Sync with the office",
          "The demo's fish are simulated, so it never syncs. At a real camp this page shows what the office lacks, and sends it over the network or by USB stick.",
          new Link("Back to the start", "/"));

  /** A longer sync goes on in the background, and the page follows it. */
  private static final Duration WAIT = Duration.ofSeconds(8);

  private SyncPages() {}

  static void show(Request request) {
    Workspace workspace = request.workspace();
    OfficeLink link = OfficeLink.of(workspace);
    SyncStatus status = status(request);
    Instant now = workspace.clock().instant();
    ZoneId zone = link.zone();
    Optional<OfficeAddress> address = link.settings().address();
    DataTable sites =
        DataTable.of("What the office has confirmed", status.sites())
            .text(
                "Site", site -> workspace.findSite(site.site()).map(Site::name).orElse(site.site()))
            .text(
                "Last confirmed",
                site ->
                    site.confirmedAt() == null ? "Never" : Words.moment(site.confirmedAt(), zone))
            .number("Changes it lacks", site -> Words.fish(site.lacking()))
            .build();
    String next =
        link.nextSync()
            .map(at -> at.isAfter(now) ? Words.moment(at, zone) : "within a minute")
            .map(at -> "Next try by itself: " + at + ".")
            .orElse("The nightly sync is off.");
    request.page(
        "Sync",
        new SyncPage(
            new Notice(status.tone(now), status.sentence(now)),
            status.problem(),
            status.running(),
            sites,
            status.running() ? "" : next,
            new SyncPage.Setup(
                address.map(OfficeAddress::url).orElse(""),
                address.filter(OfficeAddress::plainHttp).isPresent(),
                link.settings().hour()),
            request.visitor().may(Access.ADMIN)));
  }

  /** Asked once a page, since it counts every revision that the office lacks. */
  static SyncStatus status(Request request) {
    return request.shared(SyncStatus.class, OfficeLink.of(request.workspace())::status);
  }

  /** Whether sync has failed or is overdue, or this laptop has no site yet and may want one. */
  static boolean needsSomeone(Request request) {
    SyncStatus status = status(request);
    Tone tone = status.tone(request.workspace().clock().instant());
    return tone == Tone.WARN || tone == Tone.BAD || status.sites().isEmpty();
  }

  static SyncBanner banner(Request request) {
    SyncStatus status = status(request);
    Instant now = request.workspace().clock().instant();
    Link more =
        new Link(
            status.problem() != null
                ? "See why"
                : status.sites().isEmpty() ? "Fetch a site from the office" : "Sync",
            PATH);
    return new SyncBanner(
        new Notice(status.tone(now), status.sentence(now), more), status.running());
  }

  static void syncNow(Request request) {
    OfficeLink link = OfficeLink.of(request.workspace());
    sync(request, link.settings().addressWith(null, null, false, null));
  }

  static void connect(Request request) throws IOException {
    Values form = request.form();
    LinkSettings settings = OfficeLink.of(request.workspace()).settings();
    if (settings.address().isEmpty()) {
      form.text("token");
    }
    OfficeAddress changed =
        settings.addressWith(
            form.text("office"),
            form.optional("token"),
            form.has("allow-http"),
            certificate(request));
    OfficeAddress address =
        new OfficeAddress(
            changed.url(), changed.token(), form.has("allow-http"), changed.certificate());
    if (OfficeLink.of(request.workspace()).status().running()) {
      throw new Refused("A sync is under way. Save again when it has ended.");
    }
    settings.setHour(form.text("hour"));
    sync(request, address);
  }

  private static void sync(Request request, OfficeAddress address) {
    Workspace workspace = request.workspace();
    Timeout.await(WAIT, () -> OfficeLink.of(workspace).syncQuietly(address));
    request.redirect(PATH);
  }

  private static @Nullable String certificate(Request request) throws IOException {
    UploadedFile file = request.http().uploadedFile("certificate");
    if (file == null || file.size() == 0) {
      return null;
    }
    try (InputStream in = file.content()) {
      return SyncFeature.readPem(in);
    }
  }
}
