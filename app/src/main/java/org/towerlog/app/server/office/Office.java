package org.towerlog.app.server.office;

import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.sync.office.Contacts;
import org.towerlog.sync.office.Devices;
import org.towerlog.sync.office.People;

/** A workspace as an office. */
public record Office(Workspace workspace) {
  private static final String MARK = "office";

  /** Whether the folder is an office's, as it is once an {@code office} command has set it up. */
  public boolean exists() {
    return workspace.role() == Workspace.Role.OFFICE || isMarked();
  }

  public Contacts contacts() {
    return new Contacts(workspace.store().database());
  }

  /** Lets each feature write what the office derives for camps, such as a sister river's days. */
  public void prepareToSend() {
    workspace.features().forEach(feature -> feature.beforeSending(workspace));
  }

  /** Brings the analysts' views of every site up to date. */
  public void updateEstimates() {
    workspace.sites().forEach(estimates()::update);
  }

  /** Makes the folder an office's, whose bundles are receipts. */
  void establish() {
    if (!isMarked()) {
      workspace.store().settings().set(MARK, "yes");
    }
  }

  /** Whether other commands, which do not open it as one, know the folder for an office's. */
  boolean isMarked() {
    return workspace.store().settings().get(MARK).isPresent();
  }

  void unmark() {
    workspace.store().settings().set(MARK, null);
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
