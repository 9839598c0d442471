package org.towerlog.estimates.timing;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.towerlog.estimates.season.Day;

/**
 * One river's direct estimates of one species, over any number of years. This is all that a model
 * is fitted to: interpolated and modelled days stay out, and a day of net downstream passage counts
 * as 0.
 */
public record DirectDays(NavigableMap<LocalDate, Double> fish) {
  public static final DirectDays NONE = new DirectDays(new TreeMap<>());

  public DirectDays {
    NavigableMap<LocalDate, Double> copy = new TreeMap<>(fish);
    copy.replaceAll(
        (date, value) -> {
          if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(date + " has " + value + " fish");
          }
          return Math.max(0, value);
        });
    fish = Collections.unmodifiableNavigableMap(copy);
  }

  /** The direct days among these. */
  public static DirectDays of(Collection<Day> days) {
    NavigableMap<LocalDate, Double> fish = new TreeMap<>();
    for (Day day : days) {
      if (day.method().direct() && day.estimate() != null) {
        fish.put(day.date(), day.estimate().value());
      }
    }
    return new DirectDays(fish);
  }

  /** The day of the year as if no year were a leap year, so that a date has one number. */
  public static int dayOfYear(LocalDate date) {
    return date.withYear(2001).getDayOfYear();
  }

  public List<Integer> years() {
    return fish.keySet().stream().map(LocalDate::getYear).distinct().toList();
  }

  public DirectDays in(int year) {
    return new DirectDays(
        fish.subMap(LocalDate.of(year, 1, 1), true, LocalDate.of(year, 12, 31), true));
  }

  public DirectDays only(Predicate<LocalDate> wanted) {
    NavigableMap<LocalDate, Double> kept = new TreeMap<>(fish);
    kept.keySet().removeIf(wanted.negate());
    return new DirectDays(kept);
  }

  public int size() {
    return fish.size();
  }

  public int daysWithFish() {
    return (int) fish.values().stream().filter(value -> value > 0).count();
  }

  /** Whether these days, being one season's, are enough to serve as history. */
  public boolean useful() {
    return size() >= Passage.DAYS_IN_A_USEFUL_YEAR
        && daysWithFish() >= Passage.DAYS_WITH_FISH_NEEDED;
  }

  public double sum() {
    return fish.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** One season's fish, with each gap between its direct days crossed by a straight line. */
  public double sumAcrossGaps() {
    double sum = sum();
    for (var day : fish.entrySet()) {
      var next = fish.higherEntry(day.getKey());
      if (next != null) {
        long missing = ChronoUnit.DAYS.between(day.getKey(), next.getKey()) - 1;
        sum += missing * (day.getValue() + next.getValue()) / 2;
      }
    }
    return sum;
  }
}
