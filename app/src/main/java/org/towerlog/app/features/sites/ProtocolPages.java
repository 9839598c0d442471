package org.towerlog.app.features.sites;

import io.javalin.http.HandlerType;
import java.util.List;
import org.towerlog.app.escapement.ProtocolWords;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.store.Fingerprint;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.ui.sites.ProtocolPage;
import org.towerlog.ui.sites.ProtocolPreview;

/** Correcting the protocol or goals of a chosen season. It shows what will change, then asks. */
final class ProtocolPages {
  private static final String PATH = "/sites/{site}/settings/protocol";

  private ProtocolPages() {}

  static void addTo(Routes routes) {
    routes.add(HandlerType.GET, PATH, Access.WRITE, ProtocolPages::show);
    routes.post(PATH, ProtocolPages::save);
  }

  private static void show(Request request) {
    int year = request.year();
    Site site = request.site().in(year);
    boolean counted = Years.known(request.workspace(), site).contains(year);
    String title = (counted ? "Correct" : "Set") + " the protocol and goals from " + year;
    request.page(
        title,
        new ProtocolPage(
            title,
            "Now: " + ProtocolWords.summary(site.protocol()) + ".",
            Urls.page(site, "settings/protocol?year=" + year),
            Urls.page(site, "settings"),
            SiteForm.version(site),
            ProtocolForm.fields(
                site.protocol().withFill(request.query().choice("fill", site.protocol().fill())),
                site.goals())));
  }

  /** Stores only what has been shown: if the form or the counts change, it shows them again. */
  private static void save(Request request) {
    int year = request.year();
    Site site = request.site().in(year);
    SiteForm.requireCurrent(request.form(), site);
    SiteUpdate update = ProtocolForm.update(request.form(), site, site, year);
    List<String> effects = update.effects(request.workspace());
    String shown = Fingerprint.of(8, List.of(update.inWords().toString(), effects.toString()));
    if (!shown.equals(request.form().optional("shown"))) {
      request.fragment(
          new ProtocolPreview(update.inWords(), effects, shown, LeadPin.field(request)));
      return;
    }
    if (!effects.isEmpty() && !request.form().has("reason")) {
      throw new Refused(
          "reason", "is needed, because this changes a season that has been counted.");
    }
    SettingsPages.requireLead(request, site);
    update.store(request.workspace(), request.author());
    request.done(String.join(" ", update.inWords()), Urls.page(site, "settings"));
  }
}
