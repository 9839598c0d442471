package org.towerlog.app.server.office.rivers;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.figures.CampContact;
import org.towerlog.app.server.office.figures.Prepared;
import org.towerlog.app.server.office.figures.Prepared.Held;
import org.towerlog.store.site.Site;
import org.towerlog.ui.office.RiversPage;

/** The Rivers page, and the figures that are kept ready for it. */
public final class Overview {
  public static final String PATH = "/";

  /**
   * Long enough for a count that has just changed, and too short to be felt. No fit is waited for.
   */
  private static final Duration MOMENT = Duration.ofMillis(200);

  private final Workspace workspace;
  private final Prepared<RiverCounts> counts;
  private final Prepared<RiverOutlooks> outlooks;

  private Overview(Workspace workspace) {
    this.workspace = workspace;
    this.counts =
        new Prepared<>(
            workspace, "counts", RiverCounts.class, site -> RiverCounts.of(workspace, site));
    this.outlooks =
        new Prepared<>(
            workspace, "outlooks", RiverOutlooks.class, site -> RiverOutlooks.of(workspace, site));
  }

  public static Overview of(Workspace workspace) {
    return workspace.shared(Overview.class, Overview::new);
  }

  public void updateCounts(List<Site> sites) {
    counts.update(sites);
  }

  public void updateOutlooks() {
    outlooks.update(workspace.sites());
  }

  public void show(Request request) {
    List<Site> sites = workspace.sites();
    List<CampContact> camps = CampContact.of(workspace, sites);
    List<RiverRow> rows = rows(camps);
    List<Site> stale =
        rows.stream().filter(RiverRow::updating).map(row -> row.contact().site()).toList();
    if (!stale.isEmpty()) {
      counts.updateWithin(MOMENT, stale);
      outlooks.updateWithin(Duration.ofMillis(1), stale);
      rows = rows(camps);
    }
    Map<RiverRow.Group, List<RiversPage.River>> groups = new EnumMap<>(RiverRow.Group.class);
    rows.stream()
        .sorted(RiverRow.WORST_FIRST)
        .forEach(
            row -> groups.computeIfAbsent(row.group(), group -> new ArrayList<>()).add(row.view()));
    request.page(
        "Rivers",
        new RiversPage(
            groups.entrySet().stream()
                .map(group -> new RiversPage.Group(group.getKey().title(), group.getValue()))
                .toList(),
            rows.stream().anyMatch(RiverRow::updating),
            request.visitor().may(Access.WRITE),
            request.visitor().may(Access.ADMIN)));
  }

  private List<RiverRow> rows(List<CampContact> camps) {
    Instant now = workspace.clock().instant();
    Map<String, Held<RiverCounts>> allCounts = counts.all();
    Map<String, Held<RiverOutlooks>> allOutlooks = outlooks.all();
    return camps.stream()
        .map(
            contact -> {
              Held<RiverCounts> held = allCounts.get(contact.site().id());
              // An outlook that is stale is not shown at all: a chance has no date to give it away.
              RiverOutlooks outlook =
                  Optional.ofNullable(allOutlooks.get(contact.site().id()))
                      .filter(Held::fresh)
                      .map(Held::value)
                      .orElse(null);
              return new RiverRow(
                  contact,
                  held == null ? null : held.value(),
                  held != null && held.fresh(),
                  outlook,
                  now);
            })
        .toList();
  }
}
