package org.towerlog.app.server.office;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.figures.CampContact;
import org.towerlog.app.server.office.mail.MailPages;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.office.BundlesPage;

/** The page for bundles, and what stands above the office's pages. */
final class OfficePages {
  static final String BUNDLES = "/office/bundles";

  private OfficePages() {}

  static void bundles(Request request) {
    request.page(
        "Bundles",
        new BundlesPage(
            request.workspace().sites().stream()
                .map(site -> new Link(site.name(), site.id()))
                .toList()));
  }

  static List<View> banners(Request request) {
    Workspace workspace = request.workspace();
    List<View> banners = new ArrayList<>();
    if (new Office(workspace).folder().isDemo()) {
      banners.add(
          new Notice(
              Tone.PLAIN,
              "Demo: every river and fish here is simulated, and is made anew each day."));
    }
    if (request.visitor().may(Access.ADMIN)) {
      MailPages.failure(workspace).ifPresent(banners::add);
    }
    Optional.ofNullable(request.http().pathParamMap().get("site"))
        .flatMap(workspace::findSite)
        .ifPresent(
            site ->
                banners.add(
                    freshness(
                        CampContact.of(workspace, List.of(site)).get(0),
                        workspace.clock().instant())));
    return banners;
  }

  /** How fresh the office's copy of a site is. */
  private static Notice freshness(CampContact camp, Instant now) {
    if (camp.last() == null) {
      return new Notice(Tone.PLAIN, "The office has not heard from this site's camp yet.");
    }
    if (camp.incomplete()) {
      return new Notice(
          Tone.WARN,
          "The office's copy is incomplete: the camp's sync of %s has not finished. Totals may be too low, so do not judge them against the goal."
              .formatted(camp.when(now)));
    }
    String contact = "Last contact with the camp: %s, %s.".formatted(camp.when(now), camp.how());
    return camp.silent()
        ? new Notice(
            Tone.WARN,
            "The camp is silent, and its season is not closed, so this may be only part of the run. "
                + contact)
        : new Notice(Tone.PLAIN, "This is the office's copy. " + contact);
  }
}
