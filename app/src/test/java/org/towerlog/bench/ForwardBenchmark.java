package org.towerlog.bench;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.forward.ForwardBacktest;
import org.towerlog.estimates.timing.forward.ForwardScore;
import org.towerlog.estimates.timing.forward.ForwardScore.Answer;
import org.towerlog.estimates.timing.forward.ForwardTrial;
import org.towerlog.estimates.timing.forward.Replay;
import org.towerlog.estimates.timing.models.Model;
import org.towerlog.estimates.timing.outlook.Likely;
import org.towerlog.estimates.timing.remainder.Coefficients;
import org.towerlog.estimates.timing.remainder.Habit;
import org.towerlog.estimates.timing.remainder.Remainder;

/**
 * The forward test on 41 Alaskan runs. Each run is foretold with coefficients that were fitted
 * without any run of its river. The first line printed is the fit to all rivers, which {@link
 * Coefficients#FITTED} holds.
 */
public final class ForwardBenchmark {
  /** The goals whose chances are checked: these percentiles of the earlier years' totals. */
  private static final int[] GOALS = {10, 30, 50, 70, 90};

  private final NavigableMap<String, List<Answer>> bySpecies = new TreeMap<>();
  private final NavigableMap<String, List<Answer>> byCondition = new TreeMap<>();

  /** For each tenth, the chances given, their sum, and how many came true. */
  private final double[][] chances = new double[11][3];

  private ForwardBenchmark() {}

  public static void main(String[] args) {
    List<AlaskaRun> runs = AlaskaRun.all();
    OutlookFit fit = new OutlookFit(runs);
    Coefficients all = fit.without("");
    System.out.println(all);
    Map<String, Coefficients> leftOut = new HashMap<>();
    ForwardBenchmark benchmark = new ForwardBenchmark();
    for (AlaskaRun run : runs) {
      benchmark.test(run, leftOut.computeIfAbsent(run.river(), fit::without));
    }
    benchmark.testSalcha(all);
    benchmark.print();
  }

  private void test(AlaskaRun run, Coefficients fitted) {
    List<Answer> answers =
        new ForwardBacktest(run.habit(), fitted, List.of(), 1)
            .run(run.passage(), Model.USUAL_DAY_ONE);
    Stream.of("all", run.species()).forEach(name -> list(bySpecies, name).addAll(answers));
    answers.forEach(answer -> list(bySpecies, "share " + answer.share()).add(answer));
    for (ForwardTrial trial :
        ForwardTrial.list(run.passage(), ForwardBacktest.YEARS_NEEDED, ForwardBacktest.SHARES)) {
      checkChances(trial, model(run, trial, fitted, Remainder.YEARS));
      for (int years : new int[] {0, 1, 3}) {
        vary(years + " earlier years", trial, model(run, trial, fitted, years), 1);
      }
      for (double times : new double[] {0.1, 10}) {
        vary("counts times " + times, trial, model(run, trial, fitted, Remainder.YEARS), times);
      }
    }
    for (ForwardTrial trial :
        ForwardTrial.list(run.passage(), ForwardBacktest.YEARS_NEEDED, List.of(0.05, 0.95))) {
      vary("share " + trial.share(), trial, model(run, trial, fitted, Remainder.YEARS), 1);
    }
  }

  /** No coefficient was fitted to this river. Its floods are crossed by a straight line. */
  private void testSalcha(Coefficients fitted) {
    Passage salcha = new Passage(RunCurveBenchmark.history("Salcha"), DirectDays.NONE);
    for (ForwardTrial found :
        ForwardTrial.list(salcha, ForwardBacktest.YEARS_NEEDED, List.of(0.5))) {
      int year = found.asOf().getYear();
      LocalDate asOf = LocalDate.of(year, 7, 20);
      ForwardTrial trial =
          new ForwardTrial(
              found.earlier(),
              found.share(),
              asOf,
              salcha.in(year).only(date -> !date.isAfter(asOf)),
              salcha.own().in(year).sumAcrossGaps());
      Remainder model = new Remainder(salcha.own(), year, Habit.USUAL, fitted, null);
      for (double times : new double[] {0.1, 1, 10}) {
        vary("Salcha times " + times, trial, model, times);
      }
    }
  }

  private static Remainder model(
      AlaskaRun run, ForwardTrial trial, Coefficients fitted, int latestYears) {
    List<Integer> years = trial.earlier().own().years();
    List<Integer> kept = years.subList(Math.max(0, years.size() - latestYears), years.size());
    return new Remainder(
        trial.earlier().own().only(date -> kept.contains(date.getYear())),
        trial.asOf().getYear(),
        run.habit(),
        fitted,
        null);
  }

  private void vary(String condition, ForwardTrial trial, Remainder model, double times) {
    var fish = new TreeMap<>(trial.shown().own().fish());
    fish.replaceAll((date, count) -> times * count);
    DirectDays seen = new DirectDays(fish);
    @Nullable Likely<Double> outlook;
    try {
      outlook = Replay.of(new Passage(seen, DirectDays.NONE), model.reach(seen)).total(model, 1);
    } catch (CannotEstimate e) {
      outlook = null;
    }
    list(byCondition, condition)
        .add(new Answer(ForwardBacktest.STANDARD, trial.share(), times * trial.truth(), outlook));
  }

  private void checkChances(ForwardTrial trial, Remainder model) {
    Replay replay = Replay.of(trial.shown(), model.reach(trial.shown().own()));
    Sample rest = model.predict(replay.shown(), replay.unknown(), 1).sum();
    DirectDays earlier = trial.earlier().own();
    Sample totals =
        new Sample(earlier.years().stream().mapToDouble(year -> earlier.in(year).sum()).toArray());
    for (int percentile : GOALS) {
      double goal = totals.percentile(percentile);
      if (goal > replay.known()) {
        double chance = rest.shareAtLeast(goal - replay.known());
        double[] bin = chances[(int) Math.round(10 * chance)];
        bin[0]++;
        bin[1] += chance;
        bin[2] += trial.truth() >= goal ? 1 : 0;
      }
    }
  }

  private void print() {
    System.out.printf(
        "%n%-18s %6s %10s %8s %6s %8s %7s%n",
        "", "trials", "regression", "standard", "less", "coverage", "bias");
    bySpecies.forEach(
        (name, answers) -> {
          ForwardScore rule = score(answers, ForwardBacktest.REGRESSION);
          ForwardScore ours = score(answers, ForwardBacktest.STANDARD);
          System.out.printf(
              Locale.ROOT,
              "%-18s %6d %10.3f %8.3f %5.0f%% %7.1f%% %7.3f%n",
              name,
              ours.answered(),
              rule.miss(),
              ours.miss(),
              100 * (1 - ours.miss() / rule.miss()),
              100 * ours.coverage(),
              ours.bias());
        });
    System.out.println("Target: 12% less in all, with 87% to 93% coverage");
    System.out.printf(
        "%n%-18s %6s %7s %6s %8s %7s%n", "", "trials", "refused", "miss", "coverage", "bias");
    byCondition.forEach(
        (name, answers) -> {
          ForwardScore score = ForwardScore.of(answers);
          System.out.printf(
              Locale.ROOT,
              "%-18s %6d %7d %6.3f %7.1f%% %7.3f%n",
              name,
              score.answered(),
              score.refused(),
              score.miss(),
              100 * score.coverage(),
              score.bias());
        });
    System.out.printf("%nChances of reaching a goal not yet reached%n");
    for (double[] bin : chances) {
      System.out.printf(
          Locale.ROOT,
          "said %3.0f%%, came true %3.0f%% of %.0f%n",
          100 * bin[1] / bin[0],
          100 * bin[2] / bin[0],
          bin[0]);
    }
  }

  private static ForwardScore score(List<Answer> answers, String model) {
    return ForwardScore.of(answers.stream().filter(each -> each.model().equals(model)).toList());
  }

  private static List<Answer> list(Map<String, List<Answer>> lists, String name) {
    return lists.computeIfAbsent(name, key -> new ArrayList<>());
  }
}
