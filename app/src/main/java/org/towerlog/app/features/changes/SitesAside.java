package org.towerlog.app.features.changes;

import org.towerlog.app.features.sync.OfficeFolder;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Address;
import org.towerlog.store.Refused;
import org.towerlog.store.SetAside;
import org.towerlog.store.site.Site;
import org.towerlog.sync.Confirmations;

/** Sets another camp's site aside on a laptop, and brings it back. */
public record SitesAside(Workspace workspace) {
  public boolean has(String site) {
    return new SetAside(workspace.store()).sites().contains(site);
  }

  /**
   * Whether the site seems to be another camp's: this laptop has a site besides, and has neither
   * made it nor ever had it confirmed. Retiring it would retire it for that camp too.
   */
  public boolean isAnotherCamps(String site) {
    return !atOffice()
        && workspace.sites().stream().anyMatch(other -> !other.id().equals(site))
        && !wasAddedHere(site)
        && new Confirmations(workspace.store().database())
            .bySite().stream()
                .noneMatch(one -> one.site().equals(site) && one.confirmedAt() != null);
  }

  private boolean wasAddedHere(String site) {
    String device = workspace.store().device();
    return workspace
        .store()
        .history(new Address(site, Site.KIND.name(), Site.KEY))
        .newestFirst()
        .stream()
        .anyMatch(revision -> revision.parents().isEmpty() && revision.device().equals(device));
  }

  public boolean atOffice() {
    return new OfficeFolder(workspace).exists();
  }

  /** What setting it aside would do. */
  public String warning(String site) {
    RetiredSites.evenIfRetired(workspace, site);
    if (atOffice()) {
      throw new Refused("An office keeps every site. To end one, use 'towerlog site retire'.");
    }
    return "This sets %s aside on this laptop alone: it leaves the lists and bundles, and a sync no longer needs a token for it. Its records are untouched."
        .formatted(site);
  }

  public String set(String site) {
    warning(site);
    new SetAside(workspace.store()).set(site, true);
    return "Set " + site + " aside on this laptop.";
  }

  public String bringBack(String site) {
    if (!has(site)) {
      throw new Refused(site + " is not set aside.");
    }
    new SetAside(workspace.store()).set(site, false);
    return "Brought " + site + " back.";
  }
}
