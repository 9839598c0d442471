package org.towerlog.app.features.changes.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.towerlog.app.features.changes.MergeSite;
import org.towerlog.app.features.changes.RetiredSites;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.ChangeName;
import org.towerlog.store.SetAside;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;

/** Where sites that are retired, merged or set aside can still be found. */
public final class FormerSites {
  private FormerSites() {}

  /** For a site's settings page. */
  public static Card card(Workspace workspace, Site site) {
    return new Card(
        "mend",
        SitePages.TITLE,
        "Correct a species' name, merge this site into the right one, or retire it.",
        notices(workspace),
        List.of(new Link("Correct, merge or retire", Urls.page(site, "mend"))),
        List.of());
  }

  /** A laptop that was offline may go on counting at a site that has been merged away. */
  public static List<View> banners(Request request) {
    Workspace workspace = request.workspace();
    List<View> banners = new ArrayList<>();
    for (RetiredSites.Retired one : RetiredSites.list(workspace)) {
      String id = one.site().id();
      ChangeName end = ChangeName.of(one.end());
      int late =
          end == null || end.moves() == null ? 0 : MergeSite.movable(workspace.store(), id).size();
      if (late > 0 && request.visitor().may(Access.WRITE)) {
        banners.add(
            new Notice(
                Tone.WARN,
                "%s was merged away, but has since received %s, which no estimate uses."
                    .formatted(id, Words.count(late, "record")),
                new Link("Merge them too", Urls.page(one.site(), "mend"))));
      }
    }
    if (workspace.sites().isEmpty()) {
      banners.addAll(notices(workspace));
    }
    return banners;
  }

  private static List<View> notices(Workspace workspace) {
    List<View> notices = new ArrayList<>();
    RetiredSites.list(workspace).forEach(one -> notices.add(notice(one)));
    for (String id : new TreeSet<>(new SetAside(workspace.store()).sites())) {
      Link back = new Link("Bring it back", "/sites/" + id + "/mend");
      notices.add(new Notice(Tone.PLAIN, id + " is set aside on this laptop.", back));
    }
    return notices;
  }

  private static Notice notice(RetiredSites.Retired one) {
    return new Notice(
        Tone.PLAIN,
        "%s (%s) was retired by %s on %s."
            .formatted(
                one.site().name(),
                one.site().id(),
                one.end().author().name(),
                Words.moment(one.end().madeAt(), one.site().zone())),
        new Link("See its changes", Urls.page(one.site(), "changes")));
  }
}
