package org.towerlog.store.tower;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.site.Protocol;

/**
 * One hour's count of one section, or the reason why none was made.
 *
 * @param date the site's own date
 * @param hour the hour on the site's wall clock, 0 to 23
 * @param section empty when the river is counted whole
 * @param clarity 1 (excellent) to 5 (nothing visible), or null when it was not rated
 * @param minutes how long was watched, or null for the full period
 * @param fish by species. One that is absent was not counted, which is not the same as none seen.
 * @param missed why no count was made. Any fish beside it are kept but never used.
 */
public record Count(
    LocalDate date,
    int hour,
    String section,
    @Nullable String observer,
    @Nullable Integer clarity,
    @Nullable Double minutes,
    Map<String, Passage> fish,
    @Nullable String note,
    @Nullable String missed)
    implements Entry {

  public static final Kind<Count> KIND = new Kind<>("count", Count.class);

  public Count {
    Require.date("date", date);
    Require.between("hour", hour, 0, 23);
    Require.between("clarity", clarity, 1, 5);
    Require.between("minutes", minutes, 0, 60);
    if (!Require.present("section", section).isEmpty()) {
      Require.id("section", section);
    }
    observer = Require.optionalText("observer", observer, Require.NAME);
    note = Require.optionalText("note", note, Require.NOTE);
    missed = Require.optionalText("missed", missed, Require.NOTE);
    fish = Collections.unmodifiableMap(new TreeMap<>(Require.present("fish", fish)));
    fish.forEach((species, passage) -> Require.present(Require.id("species", species), passage));
    if (fish.isEmpty() && missed == null && clarity == null) {
      throw new Refused("fish", "is needed, or else the reason why no count was made.");
    }
  }

  public static String key(LocalDate date, int hour, String section) {
    return date + (hour < 10 ? "/0" : "/") + hour + (section.isEmpty() ? "" : "/" + section);
  }

  /** Whether the water could be seen into. A count that was not rated is taken as usable. */
  public boolean visible(Protocol protocol) {
    return missed == null && (clarity == null || clarity <= protocol.usableClarity());
  }

  @Override
  public String key() {
    return key(date, hour, section);
  }

  @Override
  public String period() {
    return date.toString();
  }
}
