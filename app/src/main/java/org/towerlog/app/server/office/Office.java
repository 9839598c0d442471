package org.towerlog.app.server.office;

import org.towerlog.app.features.sync.OfficeFolder;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.sync.office.Devices;
import org.towerlog.sync.office.People;

/** A workspace as an office. */
public record Office(Workspace workspace) {
  public OfficeFolder folder() {
    return new OfficeFolder(workspace);
  }

  /** Brings the analysts' views of every site up to date. */
  public void updateEstimates() {
    workspace.sites().forEach(estimates()::update);
  }

  Devices devices() {
    return new Devices(workspace.store().database(), workspace.clock());
  }

  People people() {
    return new People(workspace.store().database(), workspace.clock());
  }

  SiteEstimates estimates() {
    return workspace.shared(SiteEstimates.class, SiteEstimates::new);
  }
}
