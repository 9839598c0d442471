package org.towerlog.app.server.office.mail;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.figures.CampContact;
import org.towerlog.store.Fingerprint;
import org.towerlog.store.site.Site;
import org.towerlog.sync.office.Contacts.Contact;
import org.towerlog.ui.Words;

/** What the office must be told of a camp at once. */
final class Alerts {
  private Alerts() {}

  /** A letter, and what it tells of. It is sent when any of that is news. */
  record Alert(List<String> topics, Letter letter) {}

  static List<Alert> now(Workspace workspace) {
    List<Alert> alerts = new ArrayList<>();
    for (CampContact camp : CampContact.of(workspace, workspace.sites())) {
      Contact last = camp.last();
      if (camp.silent() && last != null) {
        alerts.add(silence(camp, last, workspace.clock().instant()));
      }
      // Until a sync ends, a correction can be here without the revision that it corrects.
      if (!camp.conflicts().isEmpty() && !camp.incomplete()) {
        alerts.add(conflicts(workspace, camp));
      }
    }
    return alerts;
  }

  private static Alert silence(CampContact camp, Contact last, Instant now) {
    Site site = camp.site();
    String text =
        """
    The office last heard from the camp at %s %s, on %s (%s time), %s.%s

    Its counts since then are on its laptop alone. Check on the crew, and ask for a sync or a bundle.
    If the season is over, close it on the river's Run page, and the camp is no longer waited for.
    """
            .formatted(
                site.name(),
                camp.when(now),
                Words.moment(last.heardAt(), site.zone()),
                site.zone(),
                camp.how(),
                camp.incomplete() ? " That sync did not finish." : "");
    return new Alert(
        List.of("silence " + site.id() + " " + last.heardAt()),
        new Letter(site.name() + ": the camp is silent", text));
  }

  private static Alert conflicts(Workspace workspace, CampContact camp) {
    Site site = camp.site();
    String count = Words.count(camp.conflicts().size(), "conflict");
    List<String> topics =
        camp.conflicts().stream()
            .map(
                record ->
                    "conflict "
                        + Fingerprint.of(16, List.of(workspace.store().history(record).version())))
            .toList();
    String text =
        """
    %s has %s: two computers gave one record different values.

    Its figures use one side's values for now, and may change. Open the river at the office and choose
    the right ones, or have the crew lead do so at camp.
    """
            .formatted(site.name(), count);
    return new Alert(topics, new Letter(site.name() + ": " + count + " to resolve", text));
  }
}
