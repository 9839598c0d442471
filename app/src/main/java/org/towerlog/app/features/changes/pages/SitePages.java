package org.towerlog.app.features.changes.pages;

import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.towerlog.app.features.changes.MergeSite;
import org.towerlog.app.features.changes.RenameSpecies;
import org.towerlog.app.features.changes.RetireSite;
import org.towerlog.app.features.changes.RetiredSites;
import org.towerlog.app.features.changes.SitesAside;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.changes.MendPage;
import org.towerlog.ui.changes.Preview;
import org.towerlog.ui.changes.PreviewedForm;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Paragraph;
import org.towerlog.ui.kit.Tone;

/** The page for a mistyped site or species. */
public final class SitePages {
  public static final String TITLE = "Wrong site or species";

  private record LeftBehind(Site site) {}

  private SitePages() {}

  public static void addTo(Routes routes) {
    routes.add(HandlerType.GET, "/sites/{site}/mend", Access.WRITE, SitePages::show);
    routes.post("/sites/{site}/rename-species", SitePages::rename);
    routes.add(HandlerType.POST, "/sites/{site}/merge", Access.ADMIN, SitePages::merge);
    routes.add(HandlerType.POST, "/sites/{site}/retire", Access.ADMIN, SitePages::retire);
    routes.add(HandlerType.POST, "/sites/{site}/set-aside", Access.ADMIN, SitePages::setAside);
  }

  private static void show(Request request) {
    Workspace workspace = request.workspace();
    Site site = RetiredSites.evenIfRetired(workspace, request.path().text("site"));
    boolean standing = workspace.findSite(site.id()).isPresent();
    List<View> parts = new ArrayList<>();
    if (standing) {
      parts.add(
          new PreviewedForm(
              "species",
              "Correct a species' name",
              "Its counts, goals, history and samples all take the new name.",
              Urls.page(site, "rename-species"),
              List.of(
                  List.of(
                      FormField.choice(
                          "from",
                          "The name now",
                          Stream.concat(
                                  RenameSpecies.leftBehind(workspace.store(), site).stream(),
                                  site.species().stream())
                              .toList()),
                      FormField.of(FormField.Type.TEXT, "to", "The right name", "")))));
    }
    if (!request.visitor().may(Access.ADMIN)) {
      parts.add(
          new Paragraph(
              "To merge or retire a site, use the laptop itself or ask an admin of the office."));
    } else {
      parts.add(mergeForm(site, Previews.otherSites(request, site)));
      SitesAside aside = new SitesAside(workspace);
      if (standing && !aside.isAnotherCamps(site.id())) {
        parts.add(
            new PreviewedForm(
                "retire",
                "Retire " + site.id(),
                "It leaves every list and report. Its records are kept, and it can be brought back.",
                Urls.page(site, "retire"),
                List.of()));
      }
      if (!aside.atOffice()) {
        parts.add(aside.has(site.id()) ? 0 : parts.size(), asideForm(aside, site));
      }
    }
    request.page(TITLE, new MendPage(TITLE, ChangePages.back(site), parts));
  }

  /** Warns, on a site's pages, of counts that bear a species' former name. */
  public static List<View> banners(Request request) {
    Workspace workspace = request.workspace();
    return Optional.ofNullable(request.http().pathParamMap().get("site"))
        .flatMap(workspace::findSite)
        .stream()
        .flatMap(
            site ->
                workspace
                    .cache()
                    .get(
                        new LeftBehind(site),
                        () -> RenameSpecies.leftBehind(workspace.store(), site))
                    .stream()
                    .<View>map(
                        name ->
                            new Notice(
                                Tone.WARN,
                                "Counts have arrived under the former name "
                                    + name
                                    + ", which no estimate uses.",
                                new Link("Rename them too", Urls.page(site, "mend")))))
        .toList();
  }

  private static View mergeForm(Site site, Map<String, String> others) {
    String heading = "Merge " + site.id() + " into the right site";
    return others.isEmpty()
        ? new Notice(
            Tone.PLAIN,
            "If "
                + site.id()
                + " is the wrong id, add the right site, and then merge this one into it here.",
            new Link("Add a site", "/setup"))
        : new PreviewedForm(
            "merge",
            heading,
            "Its records move there, and it is retired. The right site's settings hold.",
            Urls.page(site, "merge"),
            List.of(List.of(FormField.choice("into", "The right site", others))));
  }

  private static View asideForm(SitesAside aside, Site site) {
    boolean back = aside.has(site.id());
    return new PreviewedForm(
        "aside",
        back ? "Bring " + site.id() + " back" : "Set " + site.id() + " aside",
        back
            ? "It is set aside on this laptop, and so is neither listed nor sent."
            : "For another camp's site that came in a bundle. Only this laptop is affected.",
        Urls.page(site, "set-aside") + (back ? "?back=yes" : ""),
        List.of());
  }

  private static void setAside(Request request) {
    String id = request.path().text("site");
    SitesAside aside = new SitesAside(request.workspace());
    boolean back = request.query().has("back");
    if (request.form().has("confirm")) {
      request.done(back ? aside.bringBack(id) : aside.set(id), "/");
    } else {
      String will =
          back
              ? "This lists " + id + " again, and a sync will need a token for it."
              : aside.warning(id);
      request.fragment(
          new Preview(will, List.of(), List.of(), back ? "Bring it back" : "Set it aside"));
    }
  }

  private static void rename(Request request) {
    Site site = request.site();
    Values form = request.form();
    Previews.answer(
        request,
        new RenameSpecies(request.workspace(), site.id(), form.text("from"), form.text("to")),
        "Rename",
        Urls.page(site, "changes"));
  }

  private static void merge(Request request) {
    Site into = request.workspace().site(request.form().text("into"));
    Previews.answer(
        request,
        new MergeSite(request.workspace(), request.path().text("site"), into.id()),
        "Merge",
        Urls.page(into, "changes"));
  }

  private static void retire(Request request) {
    Site site = request.site();
    Previews.answer(
        request,
        new RetireSite(request.workspace(), site.id()),
        "Retire",
        Urls.page(site, "changes"));
  }
}
