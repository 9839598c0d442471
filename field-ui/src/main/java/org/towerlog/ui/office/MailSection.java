package org.towerlog.ui.office;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Tone;

/** The mail settings, and what became of the latest mails. */
public record MailSection(Form form, List<Row> latest) implements View {
  /** The settings. The host is empty until mail is set up, and the password is never shown. */
  public record Form(
      String host,
      int port,
      String security,
      String user,
      boolean hasPassword,
      String from,
      String updateTo,
      String alertsTo,
      int hour,
      String zone) {}

  /**
   * One mail.
   *
   * @param retry its id, if it can be sent again
   */
  public record Row(
      String when,
      String subject,
      String state,
      Tone tone,
      String problem,
      @Nullable String retry) {}
}
