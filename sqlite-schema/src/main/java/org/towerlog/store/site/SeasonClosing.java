package org.towerlog.store.site;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * A lead's or a biologist's word that a season's counting is over. Deleting it reopens the season.
 *
 * @param date the day on which it was closed
 * @param accepted the species whose totals stand as the whole run, though fish were passing at its
 *     ends
 * @param reason why they may; needed if any is accepted
 * @param totals each species' figure as it stood, so that a later change shows
 */
public record SeasonClosing(
    int year,
    String lead,
    LocalDate date,
    List<String> accepted,
    @Nullable String reason,
    Map<String, Long> totals)
    implements Entry {

  public static final Kind<SeasonClosing> KIND = new Kind<>("season-closing", SeasonClosing.class);

  public SeasonClosing {
    Require.between("year", year, 1900, 2200);
    lead = Require.text("name", lead, Require.NAME);
    Require.date("date", date);
    Require.present("accepted", accepted).forEach(species -> Require.id("species", species));
    accepted = List.copyOf(new TreeSet<>(accepted));
    reason = Require.optionalText("reason", reason, Require.NOTE);
    Require.present("totals", totals).forEach(Require::present);
    totals = Collections.unmodifiableMap(new TreeMap<>(totals));
    if (!accepted.isEmpty() && reason == null) {
      throw new Refused("reason", "is needed to accept a total as the whole run.");
    }
  }

  @Override
  public String key() {
    return period();
  }

  @Override
  public String period() {
    return Integer.toString(year);
  }
}
