package org.towerlog.store.timing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/**
 * The sister river's direct estimates for one season. The office derives them and files them under
 * the site that needs them, so that they reach its laptop as any other record does.
 *
 * @param sister the site that they are of
 * @param species each species' days
 */
public record SisterDays(int year, String sister, Map<String, Run> species) implements Entry {
  public static final Kind<SisterDays> KIND = new Kind<>("sister-days", SisterDays.class);

  /**
   * Consecutive days, in a form that is cheap to send every night.
   *
   * @param fish whole fish for each day from the first; null for a day without a direct estimate
   */
  public record Run(LocalDate first, List<@Nullable Long> fish) {
    public Run {
      Require.date("first", first);
      fish = Collections.unmodifiableList(new ArrayList<>(Require.present("fish", fish)));
      Require.between("the number of days", fish.size(), 1, 366);
    }
  }

  public SisterDays {
    Require.between("year", year, 1900, 2200);
    Require.id("sister", sister);
    species = Collections.unmodifiableMap(new TreeMap<>(Require.present("species", species)));
    species.forEach(Require::present);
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
