package org.towerlog.store.site;

import java.time.LocalDate;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/** A lead's choice of where one day's estimates come from, in place of the usual order. */
public record DaySource(LocalDate date, Source source, String reason) implements Entry {
  public static final Kind<DaySource> KIND = new Kind<>("day-source", DaySource.class);

  /** The sources to choose from. */
  public enum Source {
    TOWER,
    SONAR,
    /** Neither: the day is filled like any other gap. */
    GAP
  }

  public DaySource {
    Require.date("date", date);
    Require.present("source", source);
    reason = Require.text("reason", reason, Require.NOTE);
  }

  @Override
  public String key() {
    return period();
  }

  @Override
  public String period() {
    return date.toString();
  }
}
