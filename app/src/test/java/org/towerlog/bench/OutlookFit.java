package org.towerlog.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.forward.ForwardTrial;
import org.towerlog.estimates.timing.forward.Replay;
import org.towerlog.estimates.timing.remainder.Coefficients;
import org.towerlog.estimates.timing.remainder.Evidence;
import org.towerlog.estimates.timing.remainder.FirstSeason;
import org.towerlog.estimates.timing.remainder.Habit;
import org.towerlog.estimates.timing.remainder.Remainder;

/**
 * Fits the standard outlook's {@link Coefficients} to many rivers. Every year with one before it is
 * foretold on five dates. Eight coefficients minimise the pinball loss of five quantiles of the log
 * total, and then both spreads are scaled together, for each {@link Habit}, until 90% of its
 * intervals hold.
 */
final class OutlookFit {
  private static final List<Double> SHARES = List.of(0.1, 0.25, 0.5, 0.75, 0.9);
  private static final double[] QUANTILES = {0.05, 0.25, 0.5, 0.75, 0.95};

  /** Round numbers, so that no fit starts from what the river under test has taught. */
  private static final double[] START = {0.5, Math.log(0.3), Math.log(2), 0, 0, 0, 0, 0};

  /** A weak pull toward them, in units of one trial's loss. */
  private static final double RIDGE = 1.5;

  /** The 95th percentile of Student's t with 7 degrees of freedom. */
  private static final double T_95 = 1.8946;

  private record Case(
      String river, Habit habit, Evidence evidence, FirstSeason alone, double truth) {
    /** The log of the truth over each quantile. */
    double[] errors(Coefficients coefficients) {
      double[] errors = evidence.rest(coefficients, QUANTILES);
      double log = ForwardTrial.log(truth);
      Arrays.setAll(errors, q -> log - ForwardTrial.log(evidence.known() + errors[q]));
      return errors;
    }
  }

  private final List<Case> cases = new ArrayList<>();

  OutlookFit(List<AlaskaRun> runs) {
    for (AlaskaRun run : runs) {
      for (ForwardTrial trial : ForwardTrial.list(run.passage(), 1, SHARES)) {
        DirectDays seen = trial.shown().own();
        Remainder model =
            new Remainder(
                trial.earlier().own(),
                trial.asOf().getYear(),
                run.habit(),
                Coefficients.FITTED,
                null);
        Replay replay = Replay.of(trial.shown(), model.reach(seen));
        cases.add(
            new Case(
                run.river(),
                run.habit(),
                model.evidence(seen, replay.unknown()),
                new FirstSeason(seen),
                trial.truth()));
      }
    }
  }

  /** The coefficients that all the other rivers give. */
  Coefficients without(String river) {
    List<Case> used = cases.stream().filter(each -> !each.river().equals(river)).toList();
    Coefficients.FirstSeason first = firstSeason(used);
    double[] best =
        new BOBYQAOptimizer(2 * START.length + 1, 0.3, 0.01)
            .optimize(
                new MaxEval(2000),
                new ObjectiveFunction(
                    x ->
                        loss(
                                used,
                                coefficients(
                                    x,
                                    habit -> habit == Habit.WAITS_FOR_RAIN ? Math.exp(x[7]) : 1,
                                    first))
                            + ridge(x)),
                GoalType.MINIMIZE,
                new InitialGuess(START),
                SimpleBounds.unbounded(START.length))
            .getPoint();
    return coefficients(best, habit -> width(used, habit, best, first), first);
  }

  /** The width at which 90% of a habit's intervals hold. */
  private static double width(
      List<Case> cases, Habit habit, double[] x, Coefficients.FirstSeason first) {
    List<Case> own = cases.stream().filter(each -> each.habit() == habit).toList();
    return new BisectionSolver(0.005)
        .solve(50, width -> coverage(own, coefficients(x, any -> width, first)) - 0.9, 0.5, 4);
  }

  private static Coefficients coefficients(
      double[] x, ToDoubleFunction<Habit> width, Coefficients.FirstSeason first) {
    double usual = width.applyAsDouble(Habit.USUAL);
    return new Coefficients(
        x[0],
        Math.exp(x[1]),
        Math.exp(x[2]),
        usual * Math.exp(x[3]),
        usual * Math.exp(x[4]),
        width.applyAsDouble(Habit.TWO_LINES) / usual,
        width.applyAsDouble(Habit.WAITS_FOR_RAIN) / usual,
        x[5],
        x[6],
        first);
  }

  private static double loss(List<Case> cases, Coefficients coefficients) {
    double loss = 0;
    for (Case each : cases) {
      double[] errors = each.errors(coefficients);
      for (int q = 0; q < errors.length; q++) {
        loss += errors[q] * (QUANTILES[q] - (errors[q] < 0 ? 1 : 0));
      }
    }
    return loss;
  }

  private static double ridge(double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += RIDGE * (x[i] - START[i]) * (x[i] - START[i]);
    }
    return sum;
  }

  private static double coverage(List<Case> cases, Coefficients coefficients) {
    return cases.stream()
        .map(each -> each.errors(coefficients))
        .mapToInt(errors -> errors[0] >= 0 && errors[errors.length - 1] <= 0 ? 1 : 0)
        .average()
        .orElseThrow();
  }

  /** Least squares, with the spread that puts 90% of the errors in the interval. */
  private static Coefficients.FirstSeason firstSeason(List<Case> cases) {
    List<Case> begun = cases.stream().filter(each -> each.alone().begun()).toList();
    OLSMultipleLinearRegression line = new OLSMultipleLinearRegression();
    line.newSampleData(
        begun.stream().mapToDouble(each -> each.alone().response(each.truth())).toArray(),
        begun.stream().map(each -> each.alone().predictors()).toArray(double[][]::new));
    double[] b = line.estimateRegressionParameters();
    double[] errors = Arrays.stream(line.estimateResiduals()).map(Math::abs).toArray();
    return new Coefficients.FirstSeason(b[0], b[1], b[2], StatUtils.percentile(errors, 90) / T_95);
  }
}
