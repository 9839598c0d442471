package org.towerlog.app.features.changes.pages;

import io.javalin.http.HandlerType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.towerlog.app.features.changes.Amendment;
import org.towerlog.app.features.changes.RetiredSites;
import org.towerlog.app.features.changes.UndoChange;
import org.towerlog.app.platform.changes.Undo;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.store.Author;
import org.towerlog.store.ChangeLog;
import org.towerlog.store.ChangeRef;
import org.towerlog.store.ChangeSet;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.changes.ChangesPage;
import org.towerlog.ui.changes.MendPage;
import org.towerlog.ui.changes.Preview;
import org.towerlog.ui.kit.ActionForm;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;

/** The list of a site's changes, and the page that undoes one. They reach a retired site too. */
public final class ChangePages {
  private static final int AT_ONCE = 50;

  private ChangePages() {}

  public static void addTo(Routes routes) {
    routes.get("/sites/{site}/changes", ChangePages::list);
    routes.add(HandlerType.GET, "/sites/{site}/changes/{id}", Access.WRITE, ChangePages::show);
    routes.post("/sites/{site}/changes/{id}", ChangePages::undo);
  }

  private static void list(Request request) {
    Site site = site(request);
    int skip = Objects.requireNonNullElse(request.query().optionalWhole("skip"), 0);
    Require.between("skip", skip, 0, 100_000_000);
    List<ChangeSet> all = changes(request, site);
    boolean mayWrite = request.visitor().may(Access.WRITE);
    request.page(
        "Changes",
        new ChangesPage(
            all.stream().skip(skip).limit(AT_ONCE).map(one -> row(site, one, mayWrite)).toList(),
            mayWrite && request.workspace().findSite(site.id()).isPresent()
                ? List.of(
                    new Link("Move counts", Urls.page(site, "move")),
                    new Link("Wrong site or species", Urls.page(site, "mend")))
                : List.of(),
            all.size() > skip + AT_ONCE
                ? new Link("Older changes", Urls.page(site, "changes?skip=" + (skip + AT_ONCE)))
                : null));
  }

  private static ChangesPage.Row row(Site site, ChangeSet change, boolean mayWrite) {
    boolean undone = change.undoneBy() != null;
    return new ChangesPage.Row(
        change.id(),
        Words.moment(change.madeAt(), site.zone()),
        change.author(),
        change.name().what(),
        Words.count(change.records(), "record"),
        undone,
        mayWrite && !undone ? Urls.undo(new ChangeRef(site.id(), change.id())) : null);
  }

  private static void show(Request request) {
    Site site = site(request);
    ChangeSet change = Undo.find(changes(request, site), site.id(), request.path().text("id"));
    String made = Words.moment(change.madeAt(), site.zone()) + ", by " + change.author() + ".";
    Card card =
        new Card(
            null, change.name().what(), made, preview(request, site, change), List.of(), List.of());
    request.page("Undo a change", new MendPage("Undo a change", back(site), List.of(card)));
  }

  private static List<View> preview(Request request, Site site, ChangeSet change) {
    try {
      Amendment.Effect effect =
          new UndoChange(request.workspace(), site.id(), change.id())
              .preview(request.workspace(), Author.typed("Preview", null));
      String action = Urls.undo(new ChangeRef(site.id(), change.id()));
      return List.of(
          new Preview(effect.will(), effect.doubts(), effect.kept(), null),
          new ActionForm(action, List.of(Previews.REASON), Map.of(), "Undo", true));
    } catch (Refused e) {
      return List.of(new Notice(Tone.WARN, String.valueOf(e.getMessage())));
    }
  }

  private static void undo(Request request) {
    Site site = site(request);
    Amendment.Effect effect =
        new UndoChange(request.workspace(), site.id(), request.path().text("id"))
            .make(request.workspace(), request.author())
            .effect();
    String kept =
        effect.kept().isEmpty()
            ? ""
            : " Kept " + Words.count(effect.kept().size(), "record") + " saved since.";
    request.done(effect.done() + kept, Urls.page(site, "changes"));
  }

  static Link back(Site site) {
    return new Link("All changes", Urls.page(site, "changes"));
  }

  private static List<ChangeSet> changes(Request request, Site site) {
    return new ChangeLog(request.workspace().store()).at(site.id());
  }

  private static Site site(Request request) {
    return RetiredSites.evenIfRetired(request.workspace(), request.path().text("site"));
  }
}
