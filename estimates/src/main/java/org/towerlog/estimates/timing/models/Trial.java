package org.towerlog.estimates.timing.models;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;

/**
 * One question whose answer is known.
 *
 * @param whole the year as it was seen
 * @param shown what the model may see of it
 */
record Trial(Task task, DirectDays whole, Passage shown, List<LocalDate> hidden) {
  /** The interval score's charge for each fish of a miss: 2 / 0.1, for a 90% interval. */
  private static final double MISS_PENALTY = 20;

  /**
   * How one answer did. Errors are shares of the year's observed total.
   *
   * @param error null when no answer was given
   * @param covered null when the answer had no interval, and so too the score
   */
  record Mark(
      Task task,
      String model,
      @Nullable Double error,
      @Nullable Boolean covered,
      @Nullable Double score) {}

  Mark mark(String model, Sample answer) {
    Interval interval = answer.interval(90);
    double truth = truth();
    double miss = Math.max(0, Math.max(interval.lower() - truth, truth - interval.upper()));
    double score = (interval.width() + MISS_PENALTY * miss) / whole.sum();
    return new Mark(task, model, (answer.median() - truth) / whole.sum(), miss == 0, score);
  }

  Mark refused(String model) {
    return new Mark(task, model, null, null, null);
  }

  /** Marks the task's simple rule, which may use these other years. */
  Mark markRule(List<DirectDays> otherYears) {
    double answer =
        task instanceof Task.Ahead ahead
            ? byHistoricalShare(ahead.asOf(), otherYears)
            : byStraightLine();
    return Double.isFinite(answer)
        ? new Mark(task, task.rule(), (answer - truth()) / whole.sum(), null, null)
        : refused(task.rule());
  }

  private double truth() {
    return whole.only(hidden::contains).sum();
  }

  /** Joins the nearest seen days; with one side unseen, the line is level. */
  private double byStraightLine() {
    var before = shown.own().fish().lowerEntry(hidden.get(0));
    var after = shown.own().fish().higherEntry(hidden.get(0));
    if (before == null || after == null) {
      var only = before == null ? after : before;
      return only == null ? Double.NaN : only.getValue() * hidden.size();
    }
    double slope =
        (after.getValue() - before.getValue())
            / ChronoUnit.DAYS.between(before.getKey(), after.getKey());
    return hidden.stream()
        .mapToDouble(
            date -> before.getValue() + slope * ChronoUnit.DAYS.between(before.getKey(), date))
        .sum();
  }

  /** Divides the fish so far by the mean share that other years had reached by the date. */
  private double byHistoricalShare(MonthDay asOf, List<DirectDays> otherYears) {
    double share =
        otherYears.stream()
            .mapToDouble(
                year -> year.only(date -> !MonthDay.from(date).isAfter(asOf)).sum() / year.sum())
            .average()
            .orElse(Double.NaN);
    return shown.own().sum() / share - shown.own().sum();
  }
}
