package org.towerlog.estimates.timing.runcurve;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.TooLittleHistory;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.sampling.Convergence;
import org.towerlog.estimates.sampling.Draws;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.timing.Diagnostic;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.Prediction;

/**
 * The hierarchical run curve, fitted to history. In year k, on run day x:
 *
 * <pre>
 * log(N + 1) ~ Normal(a_k shape(x; mu_k, b_k), sigma_k^2)
 * a_k ~ half-Normal(0, variance 20)               sigma_k ~ Uniform(0, 100)
 * mu_k ~ Normal(mu0, s_mu^2), above 0             b_k ~ Normal(b0, s_b^2), above 0.16
 * mu0 ~ Normal(25, variance 1000), above 0        b0 ~ Normal(0.5, variance 1000), above 0.16
 * s_mu, s_b ~ Uniform(0, 100)
 * </pre>
 *
 * With the link of the report's Appendix B, the sister river's mu is mu_k plus one lag for all
 * years, Normal(0, variance 100), and its other parameters are its own.
 *
 * <p>History reaches a new season only through the common parameters. So a chain that picks among
 * their stored draws has the posterior of a fit to all years at once, without refitting them.
 *
 * @param history draws of the common parameters
 * @param diagnostics those of the fit to history
 */
public record RunCurve(Form form, List<Common> history, List<Diagnostic> diagnostics)
    implements GapModel {
  public static final int YEARS_NEEDED = 5;

  private static final int DAYS_NEEDED = 6;
  private static final int DRAWS_STORED = 400;
  private static final List<String> SEASON_PARAMETERS = List.of("mu", "b", "a", "sigma");

  /**
   * Which of the report's models.
   *
   * @param dayOne the day of the year on which x is 1; earlier days are left out
   */
  public record Form(Shape shape, boolean linked, int dayOne) {
    double runDay(LocalDate date) {
      return DirectDays.dayOfYear(date) - dayOne + 1;
    }
  }

  public RunCurve {
    history = List.copyOf(history);
    diagnostics = List.copyOf(diagnostics);
  }

  /** Samples until the chains agree, and keeps the draws of the common parameters. */
  public static RunCurve fit(Passage history, Form form, long seed) {
    // Fewer years say less about what they share, and each sweep of them costs less.
    int sweeps = Math.max(800, 24_000 / Math.max(YEARS_NEEDED, history.own().years().size()));
    Draws draws =
        converged(new Chains(2, 300, sweeps, seed), chains -> posterior(history, form, chains));
    List<Diagnostic> diagnostics =
        summary(
            draws, draws.names().stream().filter(name -> !name.contains("[")).toList(), "history");
    return new RunCurve(
        form,
        IntStream.range(0, DRAWS_STORED)
            .mapToObj(
                i -> HistoryChain.common(draws.get(i * draws.size() / DRAWS_STORED), form.linked()))
            .toList(),
        diagnostics);
  }

  /** Draws of every parameter of every year, whether or not the chains agree. */
  public static Draws posterior(Passage history, Form form, Chains chains) {
    Passage begun = history.only(date -> form.runDay(date) >= 1);
    if (begun.own().sum() < 0.9 * history.own().sum()) {
      throw new CannotEstimate(
          "Over a tenth of this river's fish pass before day 1 of the run curve. Set the site's day 1 earlier.");
    }
    Passage useful = begun.usefulYears(YEARS_NEEDED, "run-curve");
    if (form.linked() && useful.sister().size() == 0) {
      throw new TooLittleHistory(
          "The linked run curve needs a sister site with "
              + YEARS_NEEDED
              + " other years of this species.");
    }
    Passage used = form.linked() ? useful : new Passage(useful.own(), DirectDays.NONE);
    List<String> names = new HistoryChain(used, form, Chains.generator(0, 0)).names();
    return chains.run(names, random -> new HistoryChain(used, form, random).run(chains));
  }

  @Override
  public Prediction predict(Passage season, List<LocalDate> dates, long seed) {
    Passage begun = season.only(date -> form.runDay(date) >= 1);
    if (!enough(begun.own())) {
      throw new CannotEstimate(
          "The run curve needs %d days counted this season, with fish on %d. It has %d, with fish on %d."
              .formatted(
                  DAYS_NEEDED,
                  Passage.DAYS_WITH_FISH_NEEDED,
                  begun.own().size(),
                  begun.own().daysWithFish()));
    }
    Passage used = enough(begun.sister()) ? begun : new Passage(begun.own(), DirectDays.NONE);
    Draws draws =
        converged(
            new Chains(2, 200, 1000, seed),
            chains -> chains.run(SEASON_PARAMETERS, random -> seasonChain(used, chains, random)));
    List<Diagnostic> all = summary(draws, SEASON_PARAMETERS, "this season");
    all.addAll(diagnostics);
    return new Prediction(dates, days(draws, dates, Chains.generator(seed, -1)), all);
  }

  private static boolean enough(DirectDays days) {
    return days.size() >= DAYS_NEEDED && days.daysWithFish() >= Passage.DAYS_WITH_FISH_NEEDED;
  }

  private double[][] seasonChain(Passage season, Chains chains, RandomGenerator random) {
    Common common = history.get(random.nextInt(history.size()));
    YearChain year = new YearChain(season.years().get(0), season, form, common.sisterLag(), random);
    double[][] rows = new double[chains.draws()][];
    for (int sweep = -chains.warmup(); sweep < rows.length; sweep++) {
      Common next = history.get(random.nextInt(history.size()));
      double logRatio =
          next.kernel(year.form())
              + next.logConstant()
              - common.kernel(year.form())
              - common.logConstant();
      YearChain.Candidate lagged =
          form.linked() ? year.candidate(year.form(), next.sisterLag()) : null;
      if (Walk.accepts(logRatio + (lagged == null ? 0 : year.gain(lagged)), random)) {
        common = next;
        if (lagged != null) {
          year.take(lagged);
        }
      }
      year.leap(common);
      year.walk(common, sweep < 0);
      year.drawScales();
      if (sweep >= 0) {
        rows[sweep] =
            new double[] {
              year.form()[0], year.form()[1], year.own().amplitude(), year.own().sigma()
            };
      }
    }
    return rows;
  }

  private double[][] days(Draws draws, List<LocalDate> dates, RandomGenerator random) {
    double[] x = dates.stream().mapToDouble(form::runDay).toArray();
    double[][] fish = new double[draws.size()][x.length];
    for (int draw = 0; draw < fish.length; draw++) {
      double[] p = draws.get(draw);
      for (int d = 0; d < x.length; d++) {
        if (x[d] >= 1) {
          double height =
              form.shape().height(x[d], FastMath.log(x[d]), p[0], FastMath.log(p[0]), p[1]);
          fish[draw][d] =
              Math.max(0, FastMath.exp(p[2] * height + p[3] * random.nextGaussian()) - 1);
        }
      }
    }
    return fish;
  }

  /** Samples, and if the chains disagree samples again, four and then sixteen times as long. */
  private static Draws converged(Chains first, Function<Chains, Draws> sampler) {
    String verdict = "";
    for (int times = 1; times <= 16; times *= 4) {
      Draws draws =
          sampler.apply(
              new Chains(
                  first.count(), first.warmup() * times, first.draws() * times, first.seed()));
      Convergence convergence = draws.convergence();
      if (convergence.converged()) {
        return draws;
      }
      verdict = convergence.verdict();
    }
    throw new CannotEstimate("The run curve gives no estimate. " + verdict);
  }

  private static List<Diagnostic> summary(Draws draws, List<String> names, String of) {
    List<Diagnostic> figures = new ArrayList<>();
    for (String name : names) {
      Sample sample = draws.of(name);
      figures.add(new Diagnostic(name, sample.median(), sample.sd()));
    }
    Convergence convergence = draws.convergence();
    figures.add(new Diagnostic("largest split R-hat, " + of, convergence.worstRHat().rHat()));
    figures.add(
        new Diagnostic(
            "smallest effective sample size, " + of,
            convergence.worstEffectiveSize().effectiveSize()));
    return figures;
  }
}
