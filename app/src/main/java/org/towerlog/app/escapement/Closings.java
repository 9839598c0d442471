package org.towerlog.app.escapement;

import java.util.Optional;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Stored;
import org.towerlog.store.site.SeasonClosing;
import org.towerlog.store.site.Site;

/** Which seasons a lead or a biologist has closed. Time passing closes none. */
public final class Closings {
  private Closings() {}

  public static Optional<SeasonClosing> find(Workspace workspace, Site site, int year) {
    return workspace
        .store()
        .find(SeasonClosing.KIND, site.id(), Integer.toString(year))
        .map(Stored::value);
  }

  public static boolean isClosed(Workspace workspace, Site site, int year) {
    return find(workspace, site, year).isPresent();
  }

  /** Whether the species' total was accepted as the whole run when its season was closed. */
  public static boolean accepted(Workspace workspace, SeasonKey key) {
    return find(workspace, key.site(), key.year())
        .filter(closing -> closing.accepted().contains(key.species()))
        .isPresent();
  }
}
