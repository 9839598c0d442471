package org.towerlog.app.features.changes.pages;

import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.towerlog.app.features.changes.MergeSite;
import org.towerlog.app.features.changes.RenameSpecies;
import org.towerlog.app.features.changes.RetireSite;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.changes.MendPage;
import org.towerlog.ui.changes.PreviewedForm;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Paragraph;

/** The page for a mistyped site or species. */
public final class SitePages {
  public static final String TITLE = "Wrong site or species";

  private SitePages() {}

  public static void addTo(Routes routes) {
    routes.add(HandlerType.GET, "/sites/{site}/mend", Access.WRITE, SitePages::show);
    routes.post("/sites/{site}/rename-species", SitePages::rename);
    routes.add(HandlerType.POST, "/sites/{site}/merge", Access.ADMIN, SitePages::merge);
    routes.add(HandlerType.POST, "/sites/{site}/retire", Access.ADMIN, SitePages::retire);
  }

  private static void show(Request request) {
    Site site = request.site();
    List<View> parts = new ArrayList<>();
    parts.add(
        new PreviewedForm(
            "species",
            "Correct a species' name",
            "Its counts, goals, history and samples all take the new name.",
            Urls.page(site, "rename-species"),
            List.of(
                FormField.choice("from", "The name now", site.species()),
                FormField.of(FormField.Type.TEXT, "to", "The right name", ""))));
    if (request.visitor().may(Access.ADMIN)) {
      parts.addAll(siteForms(request, site));
    } else {
      parts.add(
          new Paragraph(
              "To merge or retire a site, use the laptop itself or ask an admin of the office."));
    }
    request.page(TITLE, new MendPage(TITLE, ChangePages.back(site), parts));
  }

  private static List<View> siteForms(Request request, Site site) {
    Map<String, String> others = Previews.otherSites(request, site);
    List<View> forms = new ArrayList<>();
    if (!others.isEmpty()) {
      forms.add(
          new PreviewedForm(
              "merge",
              "Merge " + site.id() + " into the right site",
              "Its records move there, and it is retired. The right site's settings hold.",
              Urls.page(site, "merge"),
              List.of(FormField.choice("into", "The right site", others))));
    }
    forms.add(
        new PreviewedForm(
            "retire",
            "Retire " + site.id(),
            "It leaves every list and report. Its records are kept, and it can be brought back."
                + (others.isEmpty()
                    ? " To keep its counts under another id, add that site first, and then merge this one into it here."
                    : ""),
            Urls.page(site, "retire"),
            List.of()));
    return forms;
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
