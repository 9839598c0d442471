package org.towerlog.ui.office;

import java.util.List;
import org.towerlog.ui.View;

/** The mails that the office's present state calls for. */
public record MailPreview(List<Mail> mails) implements View {
  /** One mail. */
  public record Mail(String subject, String text) {}
}
