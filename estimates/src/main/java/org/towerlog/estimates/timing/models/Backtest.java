package org.towerlog.estimates.timing.models;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;

/**
 * Scores models on days whose counts are known. For each tested year every model is fitted afresh,
 * with that year left out at both rivers.
 */
public record Backtest(Plan plan, List<Model> models, long seed) {
  /** A river to be tested, with all its years, and its run curve's day 1. */
  public record River(Passage passage, MonthDay dayOne) {}

  public Backtest {
    models = models.stream().distinct().toList();
  }

  /**
   * Pools the rivers' trials, and gives for each task its simple rule and then each model.
   *
   * @param progress told the share done after each year, from any thread
   */
  public List<Score> run(List<River> rivers, DoubleConsumer progress) {
    List<Supplier<List<Trial.Mark>>> years = new ArrayList<>();
    for (River river : rivers) {
      Passage all = river.passage().only(plan::covers);
      List<Integer> tested =
          all.own().years().stream()
              .filter(
                  year ->
                      all.own().in(year).size() >= plan.daysNeeded()
                          && all.own().in(year).sum() > 0)
              .toList();
      tested.forEach(year -> years.add(() -> test(all, year, tested, river.dayOne())));
    }
    if (years.isEmpty()) {
      throw new CannotEstimate(
          "A backtest needs a year with fish and at least %d days counted between its dates. There is none."
              .formatted(plan.daysNeeded()));
    }
    AtomicInteger done = new AtomicInteger();
    List<Trial.Mark> marks =
        years.parallelStream()
            .flatMap(
                year -> {
                  List<Trial.Mark> marked = year.get();
                  progress.accept((double) done.incrementAndGet() / years.size());
                  return marked.stream();
                })
            .toList();
    List<Score> scores = new ArrayList<>();
    for (Task task : plan.tasks()) {
      scores.add(Score.of(task, task.rule(), marks));
      models.forEach(model -> scores.add(Score.of(task, model.code(), marks)));
    }
    return scores;
  }

  private List<Trial.Mark> test(Passage all, int year, List<Integer> tested, MonthDay dayOne) {
    List<Trial> trials = plan.trials(year, all.in(year));
    List<DirectDays> others =
        tested.stream().filter(other -> other != year).map(all.own()::in).toList();
    List<Trial.Mark> marks = new ArrayList<>();
    trials.forEach(trial -> marks.add(trial.markRule(others)));
    Passage history = all.only(date -> date.getYear() != year);
    for (Model model : models) {
      try {
        GapModel fitted = model.fit(history, dayOne, seed);
        trials.forEach(trial -> marks.add(attempt(trial, model, fitted)));
      } catch (CannotEstimate e) {
        trials.forEach(trial -> marks.add(trial.refused(model.code())));
      }
    }
    return marks;
  }

  private Trial.Mark attempt(Trial trial, Model model, GapModel fitted) {
    try {
      return trial.mark(model.code(), fitted.predict(trial.shown(), trial.hidden(), seed).sum());
    } catch (CannotEstimate e) {
      return trial.refused(model.code());
    }
  }
}
