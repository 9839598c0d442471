package org.towerlog.estimates.timing.correlated;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.timing.Diagnostic;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.Prediction;

/**
 * The correlated model, fitted to history. On day t at a river whose usual curve is g, with middle
 * m:
 *
 * <pre>
 * f(t)        = exp(size + g(m + (t - m - lateness) / exp(length)))       expected fish
 * log(N + 10) = log(f + 10) + sqrt(w) (spells + pulses + daily noise) + counting noise + strays
 * w           = f / (f + 10)
 * </pre>
 *
 * Size, lateness and length are normal, and hold for a year. Spells and pulses are correlated as
 * exp(-lag / 9 days) and exp(-lag / 2 days). Each of these five has a part that the sister river
 * shares. Counting noise has a variance proportional to w (1 - w), as a Poisson count's has on this
 * scale.
 *
 * @param curves the own river's, then the sister's if it has enough history
 * @param variances one for each {@link Term}
 * @param unsettled whether the fit was still moving when it was stopped
 */
public record Correlated(
    List<UsualCurve> curves, double[] variances, RecentSizes recent, boolean unsettled)
    implements GapModel {
  public static final int YEARS_NEEDED = 3;

  private static final int DRAWS = 4000;
  private static final int MOST_STEPS = 40;
  private static final double SETTLED = 0.01;

  /** How far the model will go beyond the dates that any year was watched. */
  private static final int DAYS_BEYOND_HISTORY = 21;

  /** The days' worth of weight that history has in judging how rough this season is. */
  private static final double USUAL_ROUGHNESS_WEIGHT = 15;

  public Correlated {
    curves = List.copyOf(curves);
    if (curves.isEmpty() || variances.length != Term.ALL.size()) {
      throw new IllegalArgumentException("The model needs a curve, and a variance for each term");
    }
  }

  public Correlated(List<UsualCurve> curves, double[] variances, RecentSizes recent) {
    this(curves, variances, recent, false);
  }

  /** Learns the usual curves and the variances from other years. */
  public static Correlated fit(Passage history) {
    return Learning.from(history.usefulYears(YEARS_NEEDED, "correlated"));
  }

  @Override
  public boolean reaches(LocalDate date) {
    int day = DirectDays.dayOfYear(date);
    return day >= curves.get(0).firstDay() - DAYS_BEYOND_HISTORY
        && day <= curves.get(0).lastDay() + DAYS_BEYOND_HISTORY;
  }

  @Override
  public Prediction predict(Passage season, List<LocalDate> dates, long seed) {
    Passage known = curves.size() > 1 ? season : new Passage(season.own(), DirectDays.NONE);
    Points seen = Points.of(known, List.of());
    double[] widened = forANewYear();
    Effects expected = recent.expectedIn(dates.get(0).getYear());
    Effects guess = expected;
    Linearised fit = new Linearised(seen, curves, widened, expected, guess);
    for (int step = 0; step < MOST_STEPS && guess.distance(fit.effects()) > SETTLED; step++) {
      guess = guess.toward(fit.effects());
      fit = new Linearised(seen, curves, widened, expected, guess);
    }
    double roughness = roughness(fit, season.own().size());
    Linearised all = new Linearised(Points.of(known, dates), curves, widened, expected, guess);
    return new Prediction(
        dates,
        draw(all, dates.size(), roughness, Chains.generator(seed, 0)),
        diagnostics(known, guess, roughness),
        cautions(guess.distance(fit.effects()) <= SETTLED));
  }

  private List<String> cautions(boolean seasonSettled) {
    if (seasonSettled && !unsettled) {
      return List.of();
    }
    return List.of(
        "The correlated model's fit to %s did not converge, so treat its figures as rough."
            .formatted(unsettled ? "the other years" : "this season"));
  }

  /** K years fix a mean and a variance imperfectly: a new one varies (K + 1) / (K - 1) as much. */
  private double[] forANewYear() {
    double years = recent.years().length;
    return Term.ALL.stream()
        .mapToDouble(
            term -> variances[term.ordinal()] * (term.yearly() ? (years + 1) / (years - 1) : 1))
        .toArray();
  }

  /**
   * This season's day-to-day SD as a multiple of the usual, from how well each of the own river's
   * days is foretold by all the others. Days outside the run say nothing, and have no weight.
   */
  private static double roughness(Linearised fit, int ownDays) {
    double[][] inverse = fit.covariance().inverse();
    double squares = USUAL_ROUGHNESS_WEIGHT;
    double weights = USUAL_ROUGHNESS_WEIGHT;
    for (int i = 0; i < ownDays; i++) {
      squares += fit.weight(i) * fit.solved()[i] * fit.solved()[i] / inverse[i][i];
      weights += fit.weight(i);
    }
    return Math.sqrt(squares / weights);
  }

  /** Draws whole fish, in mirrored pairs, which steadies the median. */
  private static double[][] draw(
      Linearised all, int days, double roughness, RandomGenerator random) {
    double[] whitened = all.covariance().whiten(all.residuals());
    int seen = whitened.length;
    double[] means = new double[days];
    Arrays.setAll(
        means, d -> all.mean(seen + d) + Cholesky.dot(whitened, all.covariance().row(seen + d)));
    double[][] draws = new double[DRAWS][days];
    double[] normals = new double[seen + days];
    for (int draw = 0; draw < DRAWS; draw += 2) {
      for (int d = 0; d < days; d++) {
        normals[seen + d] = roughness * random.nextGaussian();
        double error = Cholesky.dot(all.covariance().row(seen + d), normals, seen, seen + d + 1);
        draws[draw][d] = fish(means[d] + error);
        draws[draw + 1][d] = fish(means[d] - error);
      }
    }
    return draws;
  }

  private static double fish(double z) {
    return Math.max(0, Math.rint(FastMath.exp(z) - Points.OFFSET));
  }

  private List<Diagnostic> diagnostics(Passage known, Effects effects, double roughness) {
    List<Diagnostic> figures = new ArrayList<>();
    figures.add(new Diagnostic("years of history", recent.years().length));
    figures.add(new Diagnostic("direct days this season", known.own().size()));
    figures.add(new Diagnostic("sister river's days used", known.sister().size()));
    figures.add(new Diagnostic("size, times the usual", FastMath.exp(effects.size(0))));
    figures.add(new Diagnostic("days later than usual", effects.lateness(0)));
    figures.add(new Diagnostic("length, times the usual", FastMath.exp(effects.length(0))));
    figures.add(new Diagnostic("day-to-day scatter, times the usual", roughness));
    figures.add(new Diagnostic("carry-over of recent years' size", recent.carryOver()));
    Term.ALL.forEach(
        term ->
            figures.add(
                new Diagnostic("SD of " + term.words(), Math.sqrt(variances[term.ordinal()]))));
    return figures;
  }
}
