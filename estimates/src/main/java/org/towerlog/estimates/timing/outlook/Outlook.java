package org.towerlog.estimates.timing.outlook;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.timing.Diagnostic;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.Prediction;
import org.towerlog.estimates.timing.RunTiming;

/**
 * The whole run, from the days known so far and a model's draws of all the others.
 *
 * @param soFar the fish on counted and interpolated days
 * @param escapement draws of the final escapement, with the sampling error of the known days
 * @param cumulative the fish passed by the end of each day
 * @param quarters when a quarter, half and three quarters of the run will have passed; empty when
 *     no fish are expected
 * @param timing the dates reached so far, against the median escapement
 * @param cautions the model's, in sentences
 */
public record Outlook(
    double soFar,
    Sample escapement,
    NavigableMap<LocalDate, Likely<Double>> cumulative,
    List<Likely<LocalDate>> quarters,
    RunTiming timing,
    List<Diagnostic> diagnostics,
    List<String> cautions) {

  private static final int DRAWS_WITHOUT_A_MODEL = 4000;

  public Outlook(
      double soFar,
      Sample escapement,
      NavigableMap<LocalDate, Likely<Double>> cumulative,
      List<Likely<LocalDate>> quarters,
      RunTiming timing,
      List<Diagnostic> diagnostics) {
    this(soFar, escapement, cumulative, quarters, timing, diagnostics, List.of());
  }

  /**
   * Draws the days that have no estimate, past and to come.
   *
   * @param season the whole run's dates, with no estimate after {@code asOf}, and none modelled
   * @param seen the direct estimates through {@code asOf}
   */
  public static Outlook of(Season season, LocalDate asOf, Passage seen, GapModel model, long seed) {
    List<LocalDate> unknown = season.gaps().stream().filter(model::reaches).toList();
    Prediction prediction =
        unknown.isEmpty()
            ? new Prediction(unknown, new double[DRAWS_WITHOUT_A_MODEL][0], List.of())
            : model.predict(seen, unknown, seed);
    List<Day> days = season.days();
    double[][] paths = paths(season, prediction, Chains.generator(seed, -2));
    Sample escapement = new Sample(paths[days.size() - 1]);
    NavigableMap<LocalDate, Likely<Double>> cumulative = new TreeMap<>();
    for (int d = 0; d < days.size(); d++) {
      cumulative.put(days.get(d).date(), Likely.of(paths[d]));
    }
    List<Day> past =
        season.modelled(prediction.days()).days().stream()
            .filter(day -> !day.date().isAfter(asOf))
            .toList();
    Estimate known = season.total().estimate();
    return new Outlook(
        known == null ? 0 : known.value(),
        escapement,
        Collections.unmodifiableNavigableMap(cumulative),
        escapement.median() > 0
            ? Stream.of(0.25, 0.5, 0.75)
                .map(share -> reaching(share, paths).map(d -> days.get((int) Math.round(d)).date()))
                .toList()
            : List.of(),
        RunTiming.of(past, escapement.median()),
        prediction.diagnostics(),
        prediction.cautions());
  }

  public Chances chances(Interval goal) {
    return Chances.of(escapement, goal);
  }

  /**
   * For each day, draws of the fish passed by its end. The known days are scaled together, so that
   * their sum has its sampling variance.
   */
  private static double[][] paths(Season season, Prediction prediction, RandomGenerator random) {
    Estimate known = season.total().estimate();
    Double se = known == null ? null : known.se();
    double cv = known == null || se == null || known.value() <= 0 ? 0 : se / known.value();
    double[] scales = new double[prediction.draws().length];
    Arrays.setAll(scales, draw -> Math.max(0, 1 + cv * random.nextGaussian()));
    double[][] paths = new double[season.days().size()][];
    double[] passed = new double[scales.length];
    for (int d = 0; d < paths.length; d++) {
      Day day = season.days().get(d);
      Estimate estimate = day.estimate();
      double[] fish =
          estimate == null
              ? prediction.sums(day.date()::equals)
              : MathArrays.scale(estimate.value(), scales);
      passed = MathArrays.ebeAdd(passed, fish);
      paths[d] = passed;
    }
    return paths;
  }

  /** The index of the day on which each draw reaches a share of its own total. */
  private static Likely<Double> reaching(double share, double[][] paths) {
    double[] totals = paths[paths.length - 1];
    double[] days = new double[totals.length];
    for (int draw = 0; draw < days.length; draw++) {
      int d = 0;
      while (d < paths.length - 1 && paths[d][draw] < share * totals[draw]) {
        d++;
      }
      days[draw] = d;
    }
    return Likely.of(days);
  }
}
