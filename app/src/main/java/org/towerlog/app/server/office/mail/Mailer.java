package org.towerlog.app.server.office.mail;

import java.time.LocalDateTime;
import java.util.List;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;

/**
 * Sends whatever mail is due. A letter is written afresh for each try, and dropped once it is no
 * longer due.
 */
public final class Mailer {
  private final Workspace workspace;
  private final Outbox outbox;

  public Mailer(Workspace workspace) {
    this.workspace = workspace;
    this.outbox = new Outbox(workspace);
  }

  /** What each server does every minute. Alerts go first, as they wait for no fit. */
  public void sendDue() {
    MailSettings settings = MailSettings.find(workspace).orElse(null);
    if (settings == null) {
      return;
    }
    if (!settings.alertsTo().isEmpty()) {
      for (Alerts.Alert alert : Alerts.now(workspace)) {
        if (outbox.isDue(alert.topics())) {
          send(settings, settings.alertsTo(), alert.topics(), alert.letter());
        }
      }
    }
    LocalDateTime now = LocalDateTime.ofInstant(workspace.clock().instant(), settings.zone());
    List<String> morning = List.of("update " + now.toLocalDate());
    if (!settings.updateTo().isEmpty()
        && now.getHour() >= settings.hour()
        && outbox.isDue(morning)) {
      MorningUpdate.of(workspace, now.toLocalDate())
          .ifPresent(letter -> send(settings, settings.updateTo(), morning, letter));
    }
  }

  /** Sends a test, and refuses with the reason if it does not go. */
  void test(MailSettings settings, List<String> to) {
    Letter letter =
        new Letter(
            "Test from the Towerlog office",
            "The office can send mail. Its morning updates and alerts will come from this address.\n");
    String problem = Smtp.send(settings, to, letter, workspace.clock().instant()).problem();
    if (problem != null) {
      throw new Refused(problem);
    }
  }

  private void send(MailSettings settings, List<String> to, List<String> topics, Letter letter) {
    outbox
        .claim(topics, letter.subject())
        .ifPresent(
            id -> outbox.settle(id, Smtp.send(settings, to, letter, workspace.clock().instant())));
  }
}
