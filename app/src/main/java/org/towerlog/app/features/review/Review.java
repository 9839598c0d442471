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
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.review.Findings;

/**
 * What stands between a season and the lead's approval.
 *
 * @param open what every feature's checks found and nobody has settled, worst and then newest
 *     first. Signing off a day settles its doubts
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
    found.sort(
        Comparator.comparing(Finding::weight)
            .thenComparing(Finding::date, Comparator.reverseOrder()));
    SignOffs signOffs = SignOffs.of(workspace, site, year);
    List<Finding> open = new ArrayList<>();
    List<Dismissed> dismissed = new ArrayList<>();
    for (Finding finding : found) {
      Dismissal dismissal =
          dismissals.isEmpty() ? null : dismissals.get(Dismissal.key(finding.date(), finding.id()));
      if (dismissal == null && finding.weight() != Finding.Weight.WRONG) {
        dismissal =
            signOffs
                .signer(finding.date())
                .map(
                    lead ->
                        new Dismissal(
                            finding.date(), finding.id(), lead, "The day was signed off."))
                .orElse(null);
      }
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
   * @param more what else needs the lead, and cannot be dismissed
   */
  Findings view(Request request, String back, List<Findings.Item> more) {
    List<Findings.Item> items = new ArrayList<>();
    open.forEach(finding -> items.add(item(finding, "")));
    items.addAll(more);
    items.sort(Comparator.comparing(Findings.Item::tone).reversed());
    return new Findings(
        items,
        dismissed.stream()
            .map(
                each ->
                    item(each.finding(), each.dismissal().by() + ": " + each.dismissal().note()))
            .toList(),
        request.visitor().may(Access.WRITE) ? Urls.page(request.site(), "review/dismiss") : null,
        back);
  }

  private static Findings.Item item(Finding finding, String note) {
    Tone tone =
        switch (finding.weight()) {
          case WRONG -> Tone.BAD;
          case MISSING, DOUBTFUL -> Tone.WARN;
          case NOTE -> Tone.PLAIN;
        };
    return new Findings.Item(
        tone,
        finding.date(),
        finding.id(),
        finding.text(),
        new Link(finding.action(), finding.href()),
        note);
  }
}
