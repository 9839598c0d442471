package org.towerlog.store.tower;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/**
 * When an hour's count was really made. It has its count's key, and is a record of its own so that
 * it outlives a correction by a release that does not know it. The count holds the hour's sums, and
 * estimates rest on those alone.
 *
 * @param parts each stretch that was watched, in order. A tally has one.
 */
public record CountTimes(LocalDate date, int hour, String section, List<Part> parts)
    implements Entry {
  public static final Kind<CountTimes> KIND = new Kind<>("count-times", CountTimes.class);

  private static final int MOST_PARTS = 60;

  /**
   * @param start on the site's wall clock. A tally that began a little early starts in the hour
   *     before.
   * @param minutes how long was watched, or null for the protocol's period
   */
  public record Part(LocalTime start, @Nullable Double minutes) {
    public Part {
      Require.present("start", start);
      Require.between("minutes", minutes, 0, 60);
    }
  }

  public CountTimes {
    Require.date("date", date);
    Require.between("hour", hour, 0, 23);
    Require.present("section", section);
    Require.between("parts", Require.present("parts", parts).size(), 1, MOST_PARTS);
    parts.forEach(part -> Require.present("part", part));
    parts = List.copyOf(parts);
  }

  @Override
  public String key() {
    return Count.key(date, hour, section);
  }

  @Override
  public String period() {
    return date.toString();
  }
}
