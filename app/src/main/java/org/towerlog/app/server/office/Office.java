package org.towerlog.app.server.office;

import java.util.Objects;
import org.towerlog.app.features.sync.OfficeFolder;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.publish.PublicPages;
import org.towerlog.app.server.office.rivers.Overview;
import org.towerlog.sync.office.AccessLog;
import org.towerlog.sync.office.Devices;
import org.towerlog.sync.office.People;
import org.towerlog.sync.office.PublishedSites;
import org.towerlog.sync.office.Sisters;

/**
 * A workspace as an office.
 *
 * @param actor whom the log names for changes to who may do what
 */
public record Office(Workspace workspace, String actor) {
  /** As a command sees it, which anyone with the data folder can run. */
  public Office(Workspace workspace) {
    this(workspace, "command line (" + System.getProperty("user.name") + ")");
  }

  /** As whoever sent the request, or else as the address that it came from. */
  static Office of(Request request) {
    return new Office(
        request.workspace(),
        Objects.requireNonNullElse(request.visitor().name(), request.http().ip()));
  }

  public OfficeFolder folder() {
    return new OfficeFolder(workspace);
  }

  /** Brings the analysts' views and the Rivers page's counts up to date. */
  public void updateEstimates() {
    Overview.of(workspace).updateCounts(workspace.sites());
    workspace.sites().forEach(estimates()::update);
  }

  Devices devices() {
    return new Devices(log());
  }

  People people() {
    return new People(log());
  }

  PublishedSites published() {
    return new PublishedSites(log());
  }

  Sisters sisters() {
    return new Sisters(log());
  }

  AccessLog log() {
    return new AccessLog(workspace.store().database(), workspace.clock(), actor);
  }

  PublicPages publicPages() {
    return workspace.shared(PublicPages.class, all -> new PublicPages(all, published()));
  }

  SiteEstimates estimates() {
    return workspace.shared(SiteEstimates.class, SiteEstimates::new);
  }
}
