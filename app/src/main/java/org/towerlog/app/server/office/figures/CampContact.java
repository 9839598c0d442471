package org.towerlog.app.server.office.figures;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.sync.SyncStatus;
import org.towerlog.app.platform.output.Ago;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.store.Address;
import org.towerlog.store.site.Site;
import org.towerlog.sync.office.Contacts;
import org.towerlog.sync.office.Contacts.Contact;

/**
 * How a site's camp stands with the office at this moment. The Rivers page and the alerts both go
 * by it.
 *
 * @param last null if the office has never heard from a camp
 * @param incomplete whether a sync has begun and not finished
 * @param silent whether it has been silent for 36 hours, and its season is not closed. No length of
 *     silence ends that.
 */
public record CampContact(
    Site site,
    @Nullable Contact last,
    boolean incomplete,
    boolean silent,
    List<Address> conflicts) {

  public static List<CampContact> of(Workspace workspace, List<Site> sites) {
    Contacts contacts = new Contacts(workspace.store().database());
    Map<String, Contact> heard = contacts.bySite();
    Set<String> incomplete = contacts.incomplete();
    Instant overdue = workspace.clock().instant().minus(SyncStatus.OVERDUE);
    return sites.stream()
        .map(
            site -> {
              Contact last = heard.get(site.id());
              boolean silent =
                  last != null && !last.heardAt().isAfter(overdue) && isInSeason(workspace, site);
              return new CampContact(
                  site,
                  last,
                  incomplete.contains(site.id()),
                  silent,
                  workspace.store().conflicts(site.id()));
            })
        .toList();
  }

  /** Years that were only imported are history, and no camp is waited for on their account. */
  private static boolean isInSeason(Workspace workspace, Site site) {
    return LatestSeason.of(workspace, site)
        .filter(season -> !season.closed() && season.year() == Years.latest(workspace, site))
        .isPresent();
  }

  /** "3 hours ago", or "never". */
  public String when(Instant now) {
    return last == null ? "never" : Ago.of(last.heardAt(), now);
  }

  /** "from Salcha laptop" or "by bundle"; empty if never. */
  public String how() {
    if (last == null) {
      return "";
    }
    return last.byBundle() ? "by bundle" : "from " + last.device();
  }
}
