package org.towerlog.app.features.sites;

import java.util.List;
import java.util.Optional;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.Change;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.Stored;
import org.towerlog.store.site.CrewMember;
import org.towerlog.store.site.SeasonProtocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.Timeline;

/** Adds a site, for the command and the set-up page alike. */
final class NewSite {
  private NewSite() {}

  /** Adding the same site again changes nothing. One that differs is refused. */
  static Change add(Workspace workspace, Site site, List<CrewMember> crew, Author author) {
    return workspace.store().edit(author, edit -> add(edit, site, crew));
  }

  private static Change add(Edit edit, Site site, List<CrewMember> crew) {
    crew.forEach(member -> edit.put(CrewMember.KIND, site.id(), member));
    Optional<Stored<Site>> there = edit.find(Site.KIND, site.id(), Site.KEY);
    if (there.isPresent()) {
      Site first = there.get().value().withTimeline(edit).in(Timeline.START);
      if (!first.equals(site.withTimeline(edit))) {
        throw new Refused(
            "There is already a site '%s'. Change it on its Settings page, or with 'towerlog site set'."
                .formatted(site.id()));
      }
      return Change.UNCHANGED;
    }
    if (!site.protocol().equals(site.protocol().basicParts())) {
      edit.put(
          SeasonProtocol.KIND, site.id(), SeasonProtocol.whole(Timeline.START, site.protocol()));
    }
    return edit.put(Site.KIND, site.id(), site);
  }
}
