package org.towerlog.app.features.review;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Dismissal;
import org.towerlog.ui.review.Findings;

/**
 * What stands between a season and the lead's approval.
 *
 * @param open what every feature's checks found and nobody has dismissed, newest first
 * @param unsignedDays finished days with records that are not signed off, or have changed since
 */
public record Review(List<Finding> open, List<Dismissed> dismissed, List<LocalDate> unsignedDays) {
  /** A finding with the note that dismissed it. */
  public record Dismissed(Finding finding, Dismissal dismissal) {}

  public static Review of(Workspace workspace, Site site, int year) {
    Map<String, Dismissal> dismissals = new HashMap<>();
    workspace
        .store()
        .between(Dismissal.KIND, site.id(), site.firstDay(year), site.lastDay(year))
        .forEach(stored -> dismissals.put(stored.value().key(), stored.value()));
    List<Finding> found =
        new ArrayList<>(workspace.collect(f -> f.findings(workspace, site, year)));
    found.sort(Comparator.comparing(Finding::date).reversed());
    List<Finding> open = new ArrayList<>();
    List<Dismissed> dismissed = new ArrayList<>();
    for (Finding finding : found) {
      Dismissal dismissal =
          dismissals.isEmpty() ? null : dismissals.get(Dismissal.key(finding.date(), finding.id()));
      if (dismissal == null) {
        open.add(finding);
      } else {
        dismissed.add(new Dismissed(finding, dismissal));
      }
    }
    return new Review(open, dismissed, unsignedDays(workspace, site, year));
  }

  /** The days not signed off, without running any check. */
  public static List<LocalDate> unsignedDays(Workspace workspace, Site site, int year) {
    return SignOffs.of(workspace, site, year).unsigned(workspace.today(site));
  }

  Review on(LocalDate date) {
    return new Review(
        open.stream().filter(finding -> finding.date().equals(date)).toList(),
        dismissed.stream().filter(each -> each.finding().date().equals(date)).toList(),
        unsignedDays.stream().filter(date::equals).toList());
  }

  /**
   * The findings as a page shows them.
   *
   * @param back the page to return to after a dismissal
   */
  Findings view(Request request, String back) {
    return new Findings(
        open.stream().map(finding -> item(finding, "")).toList(),
        dismissed.stream()
            .map(
                each ->
                    item(each.finding(), each.dismissal().by() + ": " + each.dismissal().note()))
            .toList(),
        request.visitor().may(Access.WRITE) ? Urls.page(request.site(), "review/dismiss") : null,
        back);
  }

  private static Findings.Item item(Finding finding, String note) {
    return new Findings.Item(finding.date(), finding.id(), finding.text(), finding.href(), note);
  }
}
