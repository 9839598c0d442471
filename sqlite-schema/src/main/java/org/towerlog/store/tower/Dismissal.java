package org.towerlog.store.tower;

import java.time.LocalDate;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/**
 * A lead's note that something a check found needs no more attention.
 *
 * @param finding the finding's id, which changes with what was found
 */
public record Dismissal(LocalDate date, String finding, String by, String note) implements Entry {
  public static final Kind<Dismissal> KIND = new Kind<>("dismissal", Dismissal.class);

  public Dismissal {
    Require.date("date", date);
    Require.id("finding", finding);
    by = Require.text("name", by, Require.NAME);
    note = Require.text("note", note, Require.NOTE);
  }

  public static String key(LocalDate date, String finding) {
    return date + "/" + finding;
  }

  @Override
  public String key() {
    return key(date, finding);
  }

  @Override
  public String period() {
    return date.toString();
  }
}
