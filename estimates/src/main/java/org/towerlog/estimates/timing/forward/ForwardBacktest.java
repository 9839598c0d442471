package org.towerlog.estimates.timing.forward;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.forward.ForwardScore.Answer;
import org.towerlog.estimates.timing.models.Model;
import org.towerlog.estimates.timing.outlook.Likely;
import org.towerlog.estimates.timing.outlook.UsualDates;
import org.towerlog.estimates.timing.remainder.Coefficients;
import org.towerlog.estimates.timing.remainder.Habit;
import org.towerlog.estimates.timing.remainder.Remainder;

/**
 * Has the regression, the standard outlook and other models foretell a river's totals, each year
 * from at least seven before it, on the dates when a quarter, half and three quarters had usually
 * passed.
 *
 * @param models those to be tried beside the standard outlook
 */
public record ForwardBacktest(Habit habit, Coefficients fitted, List<Model> models, long seed) {
  public static final String REGRESSION = "regression";
  public static final String STANDARD = "standard";
  public static final int YEARS_NEEDED = 7;
  public static final List<Double> SHARES = List.of(0.25, 0.5, 0.75);

  public ForwardBacktest {
    models = models.stream().distinct().toList();
  }

  /** Every answer to every trial, by year. The run curve starts from {@code dayOne}. */
  public List<Answer> run(Passage river, MonthDay dayOne) {
    return ForwardTrial.list(river, YEARS_NEEDED, SHARES).stream()
        .collect(
            Collectors.groupingBy(
                trial -> trial.asOf().getYear(), TreeMap::new, Collectors.toList()))
        .values()
        .parallelStream()
        .flatMap(year -> answers(year, dayOne).stream())
        .toList();
  }

  private List<Answer> answers(List<ForwardTrial> trials, MonthDay dayOne) {
    Passage earlier = trials.get(0).earlier();
    int year = trials.get(0).asOf().getYear();
    Remainder standard = new Remainder(earlier.own(), year, habit, fitted, null);
    List<Answer> answers = new ArrayList<>();
    for (ForwardTrial trial : trials) {
      answers.add(answer(REGRESSION, trial, trial.byRegression()));
      Replay replay = Replay.of(trial.shown(), standard.reach(trial.shown().own()));
      answers.add(answer(STANDARD, trial, attempt(() -> replay.total(standard, seed))));
    }
    for (Model model : models) {
      GapModel learnt = attempt(() -> model.fit(earlier, dayOne, seed));
      for (ForwardTrial trial : trials) {
        answers.add(
            answer(
                model.code(),
                trial,
                learnt == null ? null : attempt(() -> overUsualDates(trial).total(learnt, seed))));
      }
    }
    return answers;
  }

  private static Replay overUsualDates(ForwardTrial trial) {
    NavigableSet<LocalDate> reach = new TreeSet<>(trial.shown().own().fish().keySet());
    UsualDates usual = UsualDates.of(trial.earlier().own());
    if (usual != null) {
      reach.add(usual.first().atYear(trial.asOf().getYear()));
      reach.add(usual.last().atYear(trial.asOf().getYear()));
    }
    return Replay.of(trial.shown(), reach);
  }

  private static Answer answer(String model, ForwardTrial trial, @Nullable Likely<Double> outlook) {
    return new Answer(model, trial.share(), trial.truth(), outlook);
  }

  private static <T> @Nullable T attempt(Supplier<T> estimate) {
    try {
      return estimate.get();
    } catch (CannotEstimate e) {
      return null;
    }
  }
}
