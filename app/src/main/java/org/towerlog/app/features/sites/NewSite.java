package org.towerlog.app.features.sites;

import java.util.List;
import java.util.function.Function;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.Change;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.StaleEdit;
import org.towerlog.store.site.CrewMember;
import org.towerlog.store.site.Site;

/** Adds a site, for the command and the set-up page alike. */
final class NewSite {
  private NewSite() {}

  /** Adding the same site again changes nothing. One that differs is refused. */
  static Change add(Workspace workspace, Site site, List<CrewMember> crew, Author author) {
    Function<Edit, Change> add =
        edit -> {
          crew.forEach(member -> edit.put(CrewMember.KIND, site.id(), member));
          return edit.save(Site.KIND, site.id(), site, null);
        };
    try {
      return workspace.store().edit(author, add);
    } catch (StaleEdit e) {
      throw new Refused(
          "There is already a site '" + site.id() + "'. Change it on its Settings page.");
    }
  }
}
