package org.towerlog.app.features.sites;

import io.javalin.http.HandlerType;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Gear;
import org.towerlog.store.site.Goal;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Tabs;
import org.towerlog.ui.sites.SetupPage;

/** Adding a site in the browser, which is where a first start leads. */
final class SetupPages {
  /** The goals are those of Evenson (2002), as adopted. */
  private static final List<Site> PRESETS =
      List.of(
          preset(
              "salcha", "Salcha River", new Goal(3300, 6500), List.of("gravel", "tower"), "chena"),
          preset("chena", "Chena River", new Goal(2800, 5700), List.of(), "salcha"));

  private SetupPages() {}

  private static Site preset(
      String id, String name, Goal chinook, List<String> stations, String sister) {
    return new Site(
        id,
        name,
        ZoneId.of("America/Anchorage"),
        List.of("chinook", "chum"),
        Map.of("chinook", chinook),
        Protocol.STANDARD,
        stations,
        sister,
        Site.NEW_YEAR);
  }

  static void addTo(Routes routes) {
    routes.add(HandlerType.GET, "/setup", Access.WRITE, SetupPages::show);
    routes.post("/setup", SetupPages::add);
    routes.get(
        "/sites/{site}", request -> request.redirect(home(request.workspace(), request.site())));
  }

  private static String home(Workspace workspace, Site site) {
    String atCamp = site.protocol().gear() == Gear.SONAR ? "sonar" : "count";
    return Urls.page(site, workspace.role() == Workspace.Role.OFFICE ? "review" : atCamp);
  }

  private static void show(Request request) {
    Optional<Site> chosen =
        PRESETS.stream()
            .filter(site -> site.id().equals(request.query().optional("river")))
            .findFirst();
    List<Link> rivers = new ArrayList<>();
    PRESETS.forEach(
        site ->
            rivers.add(
                new Link(
                    site.name(), "/setup?river=" + site.id(), chosen.equals(Optional.of(site)))));
    rivers.add(new Link("Another river", "/setup", chosen.isEmpty()));
    request.page(
        "Set up",
        new SetupPage(
            request.workspace().sites().isEmpty(),
            new Tabs("River", rivers),
            chosen.map(Site::id).orElse(""),
            SiteForm.fields(request.workspace(), chosen.orElse(null)),
            ProtocolForm.fields(Protocol.STANDARD, chosen.map(Site::goals).orElse(Map.of()))));
  }

  private static void add(Request request) {
    Values form = request.form();
    Site site =
        SiteForm.read(
            request.workspace(),
            form.has("site id") ? form.text("site id") : SiteText.idFrom(form.text("name")),
            form,
            ProtocolForm.goals(form),
            ProtocolForm.read(form, Protocol.STANDARD));
    NewSite.add(request.workspace(), site, SiteForm.crew(form), request.author());
    request.done(site.name() + " is ready.", home(request.workspace(), site));
  }
}
