package org.towerlog.store.site;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * A lead's choice of the sonar over the tower for many days of a season, also days still to come. A
 * {@link DaySource} comes before it.
 *
 * @param from its first day, or null for the season's
 * @param to its last day, likewise
 * @param clarity it holds only on days of this clarity or worse; null for every day
 */
public record SonarPreference(
    int year,
    @Nullable LocalDate from,
    @Nullable LocalDate to,
    @Nullable Integer clarity,
    String reason)
    implements Entry {

  public static final Kind<SonarPreference> KIND =
      new Kind<>("sonar-preference", SonarPreference.class);

  public SonarPreference {
    Require.between("year", year, 1900, 2200);
    Require.between("clarity", clarity, 1, 5);
    reason = Require.text("reason", reason, Require.NOTE);
    if (from != null && to != null && to.isBefore(from)) {
      throw new Refused("to", "(" + to + ") must not be before from (" + from + ").");
    }
  }

  public boolean covers(LocalDate date) {
    return (from == null || !date.isBefore(from)) && (to == null || !date.isAfter(to));
  }

  @Override
  public String key() {
    return String.join(
        "/",
        period(),
        Objects.toString(from, "start"),
        Objects.toString(to, "end"),
        Objects.toString(clarity, "any"));
  }

  @Override
  public String period() {
    return Integer.toString(year);
  }
}
