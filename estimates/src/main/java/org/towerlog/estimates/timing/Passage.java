package org.towerlog.estimates.timing;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.towerlog.estimates.TooLittleHistory;

/**
 * What was seen of one species, in one season or in many.
 *
 * @param own the river to be modelled
 * @param sister a river whose run keeps time with it
 * @param shifts the own river's expanded count for each shift of a day, NaN where the shift is not
 *     complete. Only the normal curve by shift needs them.
 */
public record Passage(DirectDays own, DirectDays sister, Map<LocalDate, double[]> shifts) {
  /** The fewest direct days, and the fewest of them with fish, that make a year of history. */
  public static final int DAYS_IN_A_USEFUL_YEAR = 10;

  public static final int DAYS_WITH_FISH_NEEDED = 3;

  public Passage {
    shifts = Collections.unmodifiableMap(new TreeMap<>(shifts));
  }

  public Passage(DirectDays own, DirectDays sister) {
    this(own, sister, Map.of());
  }

  public Passage in(int year) {
    return new Passage(own.in(year), sister.in(year), shiftsOn(date -> date.getYear() == year));
  }

  /** These dates alone, at both rivers. */
  public Passage only(Predicate<LocalDate> wanted) {
    return new Passage(own.only(wanted), sister.only(wanted), shiftsOn(wanted));
  }

  /** As if the own river had been in flood on these dates. */
  public Passage hiding(Collection<LocalDate> dates) {
    Predicate<LocalDate> seen = date -> !dates.contains(date);
    return new Passage(own.only(seen), sister, shiftsOn(seen));
  }

  /**
   * The years that can serve as history, river by river. A sister river with too few is left out.
   *
   * @param model the model's name, for the refusal
   * @throws TooLittleHistory if the own river has fewer than {@code needed}
   */
  public Passage usefulYears(int needed, String model) {
    DirectDays ours = useful(own);
    if (ours.years().size() < needed) {
      throw new TooLittleHistory(
          ("The %s model needs %d other years of this species at this site, each with at least %d"
                  + " days counted and fish on %d of them. It has %d.")
              .formatted(
                  model,
                  needed,
                  DAYS_IN_A_USEFUL_YEAR,
                  DAYS_WITH_FISH_NEEDED,
                  ours.years().size()));
    }
    DirectDays theirs = useful(sister);
    return new Passage(ours, theirs.years().size() < needed ? DirectDays.NONE : theirs);
  }

  /** The years in which either river was watched, in order. */
  public List<Integer> years() {
    return Stream.concat(own.years().stream(), sister.years().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private static DirectDays useful(DirectDays river) {
    Set<Integer> years = new HashSet<>();
    for (int year : river.years()) {
      if (river.in(year).useful()) {
        years.add(year);
      }
    }
    return river.only(date -> years.contains(date.getYear()));
  }

  private Map<LocalDate, double[]> shiftsOn(Predicate<LocalDate> wanted) {
    Map<LocalDate, double[]> kept = new TreeMap<>(shifts);
    kept.keySet().removeIf(wanted.negate());
    return kept;
  }
}
