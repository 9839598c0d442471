package org.towerlog.app.features.sync;

import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.sync.office.Contacts;

/** What a sync needs to know of a folder that is an office's. */
public record OfficeFolder(Workspace workspace) {
  private static final String MARK = "office";
  private static final String DEMO = "office.demo";

  /** Whether the folder is an office's, as it is once an {@code office} command has set it up. */
  public boolean exists() {
    return workspace.role() == Workspace.Role.OFFICE || isMarked();
  }

  /** Whether other commands, which do not open it as one, know the folder for an office's. */
  public boolean isMarked() {
    return workspace.store().settings().get(MARK).isPresent();
  }

  /** Whether it holds the simulated rivers of {@code office serve --demo}. */
  public boolean isDemo() {
    return workspace.store().settings().get(DEMO).isPresent();
  }

  public void markAsDemo() {
    workspace.store().settings().set(DEMO, "yes");
  }

  /**
   * The demo is emptied each day, so it must confirm no real fish, and its own must stay at home.
   */
  public void refuseIfDemo() {
    if (isDemo()) {
      throw new Refused("This office is a demo of simulated rivers, so it exchanges no records.");
    }
  }

  /** Makes the folder an office's, whose bundles are receipts. */
  public void mark() {
    if (!isMarked()) {
      workspace.store().settings().set(MARK, "yes");
    }
  }

  public void unmark() {
    workspace.store().settings().set(MARK, null);
  }

  public Contacts contacts() {
    return new Contacts(workspace.store().database());
  }

  /** Lets each feature write what the office derives for camps, such as a sister river's days. */
  public void prepareToSend() {
    workspace.features().forEach(feature -> feature.beforeSending(workspace));
  }

  /** Lets each feature bring up to date what it derives from the camps' records. */
  void afterReceiving() {
    workspace.features().forEach(feature -> feature.afterReceiving(workspace));
  }
}
