package org.towerlog.estimates.season;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;

/**
 * One species' season: a row for each date from its first to its last, with no date left out.
 *
 * @param model the modelled days, which covary among themselves as the sonar's do
 */
public record Season(List<Day> days, Sources sources, JointDays model) {
  public Season {
    days = List.copyOf(days);
  }

  /**
   * Gives each day its best direct estimate, and fills the short gaps.
   *
   * @param from the first date, or null for the first with a direct or imported estimate
   * @param to the last date, or null for the last with one
   */
  public static Season of(Sources sources, @Nullable LocalDate from, @Nullable LocalDate to) {
    NavigableMap<LocalDate, Day> direct = sources.direct();
    NavigableMap<LocalDate, Day> known = sources.known();
    LocalDate first = from != null || known.isEmpty() ? from : known.firstKey();
    LocalDate last = to != null || known.isEmpty() ? to : known.lastKey();
    Double cv = ShortGaps.cv(direct, sources);
    List<Day> days = new ArrayList<>();
    if (first != null && last != null) {
      for (LocalDate date = first; !date.isAfter(last); date = date.plusDays(1)) {
        Day day = known.get(date);
        if (day != null) {
          days.add(day);
        } else if (sources.overrides().get(date) == Method.MODEL) {
          days.add(new Day(date, Method.NONE, null));
        } else {
          days.add(ShortGaps.fill(date, direct, cv));
        }
      }
    }
    return new Season(days, sources, JointDays.NONE);
  }

  /** This season with its gaps taken from a model, as far as the model covers them. */
  public Season modelled(JointDays gaps) {
    List<Day> filled = new ArrayList<>();
    for (Day day : days) {
      Estimate estimate = day.method() == Method.NONE ? gaps.on(day.date()) : null;
      filled.add(estimate == null ? day : new Day(day.date(), Method.MODEL, estimate));
    }
    return new Season(filled, sources, gaps);
  }

  /** This season with no gap filled. */
  public Season directOnly() {
    List<Day> direct =
        days.stream()
            .map(d -> d.method().direct() ? d : new Day(d.date(), Method.NONE, null))
            .toList();
    return new Season(direct, sources, JointDays.NONE);
  }

  /** This season up to and including a date. */
  public Season through(LocalDate last) {
    return new Season(days.stream().filter(d -> !d.date().isAfter(last)).toList(), sources, model);
  }

  /** The date's row; outside the season, one without an estimate. */
  public Day on(LocalDate date) {
    long i = days.isEmpty() ? -1 : ChronoUnit.DAYS.between(days.get(0).date(), date);
    return i < 0 || i >= days.size() ? new Day(date, Method.NONE, null) : days.get((int) i);
  }

  /** The dates that have no estimate. */
  public List<LocalDate> gaps() {
    return days.stream().filter(day -> day.method() == Method.NONE).map(Day::date).toList();
  }

  /** Every day with a direct estimate, also those outside the season's set dates. */
  public List<Day> directDays() {
    return List.copyOf(sources.direct().values());
  }

  /** The direct days whose mean an interpolated day is. */
  public List<Day> interpolatedFrom(LocalDate date) {
    return ShortGaps.neighbours(date, sources.direct());
  }

  /** An interpolated day's SE as a share of its fish; null while that is unknown. */
  public @Nullable Double interpolationCv() {
    return ShortGaps.cv(sources.direct(), sources);
  }

  /** Whether that share is the tower's mean CV, and not from interpolating the direct days. */
  public boolean interpolatesWithMeanCv() {
    return ShortGaps.takeMeanCv(sources);
  }

  /** Whether the day's figure came as a daily total, and was not worked out here. */
  public boolean imported(Day day) {
    return day.equals(sources.imported().get(day.date()));
  }

  /** The covariance of two days' estimates, or null when it is unknown. */
  public @Nullable Double covariance(Day a, Day b) {
    if (a.estimate() == null || b.estimate() == null) {
      return null;
    }
    if (a.date().equals(b.date())) {
      return a.estimate().variance();
    }
    if (sources.fromRecordings(a) && sources.fromRecordings(b)) {
      return sources.sonar().covariance(a.date(), b.date());
    }
    if (!sources.tower().commonErrors().isEmpty()
        && sources.fromCounts(a)
        && sources.fromCounts(b)) {
      return sources.tower().covariance(a.date(), b.date());
    }
    if (a.method() == Method.INTERPOLATED && b.method() == Method.INTERPOLATED) {
      return imported(a) || imported(b) ? 0 : ShortGaps.covariance(a, b, sources);
    }
    boolean modelled = a.method() == Method.MODEL && b.method() == Method.MODEL;
    return modelled ? model.covariance(a.date(), b.date()) : 0;
  }

  public Total total() {
    return Total.of(this);
  }
}
