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
 */
public record Finding(LocalDate date, String check, String facts, String text, String href) {
  public String id() {
    return Fingerprint.of(8, List.of(check, facts));
  }
}
