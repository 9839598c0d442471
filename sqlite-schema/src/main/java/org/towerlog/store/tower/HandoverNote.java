package org.towerlog.store.tower;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.towerlog.store.Entry;
import org.towerlog.store.Fingerprint;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/** A note for the next shift and the lead. Its date and time are on the site's wall clock. */
public record HandoverNote(LocalDate date, LocalTime time, String observer, String text)
    implements Entry {
  public static final Kind<HandoverNote> KIND = new Kind<>("handover-note", HandoverNote.class);

  public HandoverNote {
    Require.date("date", date);
    Require.present("time", time);
    observer = Require.text("observer", observer, Require.NAME);
    text = Require.text("text", text, Require.NOTE);
  }

  /** Two devices' notes of the same minute are both kept, and one that is sent twice is one. */
  @Override
  public String key() {
    return date + "/" + Fingerprint.of(8, List.of(time.toString(), observer, text));
  }

  @Override
  public String period() {
    return date.toString();
  }
}
