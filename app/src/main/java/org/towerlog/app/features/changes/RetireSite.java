package org.towerlog.app.features.changes;

import java.util.List;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Address;
import org.towerlog.store.Edit;
import org.towerlog.store.site.Site;

/** Takes a site out of every list and report, on every computer that syncs it. Its records stay. */
public record RetireSite(Workspace workspace, String id) implements Amendment {
  @Override
  public Effect write(Edit edit) {
    workspace.site(id);
    List<Address> records = MergeSite.movable(edit, id);
    edit.name("Retired " + id);
    edit.find(Site.KIND, id, Site.KEY).ifPresent(site -> edit.delete(Site.KIND, site));
    return new Effect(
        "This retires %s, here and wherever it syncs. It holds %s; they are kept, but leave every list and report."
            .formatted(id, RecordWords.count(records)),
        "Retired %s. Its records are kept.".formatted(id),
        List.of(),
        List.of());
  }
}
