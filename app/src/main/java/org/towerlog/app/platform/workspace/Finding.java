package org.towerlog.app.platform.workspace;

import java.time.LocalDate;
import java.util.List;
import org.towerlog.store.Fingerprint;

/**
 * Something that a check found on one day.
 *
 * @param check the check's name, such as {@code spike}
 * @param facts what was found, in a form that changes only when the facts do. A dismissal lapses
 *     when this changes.
 * @param text what is wrong and what to do, in whole sentences
 * @param href the page on which to look at it
 * @param action the label of the button that leads there
 */
public record Finding(
    LocalDate date,
    String check,
    String facts,
    String text,
    String href,
    Weight weight,
    String action) {
  /** How much it matters, worst first. */
  public enum Weight {
    /** The figures cannot be trusted until it is mended. Signing off its day does not settle it. */
    WRONG,
    MISSING,
    DOUBTFUL,
    /** Something to read. Marking it as seen takes no reason. */
    NOTE
  }

  public Finding(LocalDate date, String check, String facts, String text, String href) {
    this(date, check, facts, text, href, Weight.DOUBTFUL, "Check it");
  }

  public Finding as(Weight other, String button) {
    return new Finding(date, check, facts, text, href, other, button);
  }

  public String id() {
    return Fingerprint.of(8, List.of(check, facts));
  }
}
