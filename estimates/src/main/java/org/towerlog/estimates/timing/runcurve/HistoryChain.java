package org.towerlog.estimates.timing.runcurve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.timing.Passage;

/** One Markov chain over all the years of history and what they have in common. */
final class HistoryChain {
  private static final double[] PRIOR_MEANS = {25, 0.5, 0.5};
  private static final double[] FLOORS = {0, 0.16, 0.16};
  private static final double LAG_PRIOR_VARIANCE = 100;
  private static final int POPULATION_STEPS = 8;
  private static final double SHARE_OF_SHIFTS = 0.4;
  private static final int YEAR_STEPS = 2;

  private final RandomGenerator random;
  private final List<YearChain> years;
  private final List<Walk> alone = new ArrayList<>();
  private final List<Walk> together = new ArrayList<>();
  private final Walk lagWalk = new Walk(0.3);
  private Common common;

  HistoryChain(Passage history, RunCurve.Form form, RandomGenerator random) {
    this.random = random;
    years =
        history.years().stream()
            .map(year -> new YearChain(year, history.in(year), form, 0, random))
            .toList();
    List<Population> populations = new ArrayList<>();
    for (int p = 0; p < years.get(0).form().length; p++) {
      double mean = StatUtils.mean(values(p));
      populations.add(new Population(mean, mean / 5, FLOORS[p]));
      alone.add(new Walk(mean / 25, 0.2));
      together.add(new Walk(mean / 100));
    }
    common = new Common(populations, 0);
  }

  /**
   * The names of a row's columns. The common parameters come first, as {@link #common} reads them.
   */
  List<String> names() {
    List<String> names = new ArrayList<>(List.of("mu0", "s_mu", "b0", "s_b"));
    if (linked()) {
      names.addAll(List.of("sister b0", "sister s_b", "sister lag"));
    }
    years.forEach(year -> year.report((name, value) -> names.add(name.get())));
    return names;
  }

  static Common common(double[] row, boolean linked) {
    return new Common(
        IntStream.range(0, linked ? 3 : 2)
            .mapToObj(p -> new Population(row[2 * p], row[2 * p + 1], FLOORS[p]))
            .toList(),
        linked ? row[6] : 0);
  }

  double[][] run(Chains chains) {
    double[][] rows = new double[chains.draws()][];
    for (int sweep = -chains.warmup(); sweep < rows.length; sweep++) {
      sweep(sweep, sweep < 0);
      if (sweep >= 0) {
        rows[sweep] = row();
      }
    }
    return rows;
  }

  private void sweep(int number, boolean warmingUp) {
    for (int each = 0; each < alone.size(); each++) {
      movePopulation(each, warmingUp);
    }
    int p = Math.floorMod(number, together.size());
    Population now = common.populations().get(p);
    if (random.nextDouble() < SHARE_OF_SHIFTS) {
      double mean = together.get(p).propose(new double[] {now.mean()}, random)[0];
      boolean accepted = moveWithYears(p, new Population(mean, now.sd(), now.floor()));
      if (warmingUp) {
        together.get(p).learn(accepted);
      }
    } else {
      // The right step depends on where the chain is, so steps of many lengths are tried.
      double step = random.nextGaussian() * 2 * random.nextDouble();
      moveWithYears(p, new Population(now.mean(), now.sd() * FastMath.exp(step), now.floor()));
    }
    if (linked()) {
      moveLag(warmingUp);
    }
    for (YearChain year : years) {
      year.leap(common);
      for (int step = 0; step < YEAR_STEPS; step++) {
        year.walk(common, warmingUp);
      }
      year.drawScales();
    }
  }

  private void movePopulation(int p, boolean warmingUp) {
    double[] values = values(p);
    Population now = common.populations().get(p);
    double density = now.logPosterior(PRIOR_MEANS[p], values);
    for (int step = 0; step < POPULATION_STEPS; step++) {
      boolean learnt = step % 2 == 0;
      Population next = learnt ? propose(alone.get(p), now) : nudge(now);
      double nextDensity = next.logPosterior(PRIOR_MEANS[p], values);
      boolean accepted = Walk.accepts(nextDensity - density, random);
      if (accepted) {
        now = next;
        density = nextDensity;
      }
      if (warmingUp && learnt) {
        alone.get(p).learn(accepted, point(now));
      }
    }
    common = common.with(p, now);
  }

  /**
   * Moves a population and carries its years along, each keeping its standard score. Without this a
   * chain sticks when the years are nearly alike.
   */
  private boolean moveWithYears(int p, Population next) {
    Population now = common.populations().get(p);
    double stretch = next.sd() / now.sd();
    double[] values = values(p);
    double[] moved =
        Arrays.stream(values).map(v -> next.mean() + (v - now.mean()) * stretch).toArray();
    double logRatio =
        next.logPosterior(PRIOR_MEANS[p], moved)
            - now.logPosterior(PRIOR_MEANS[p], values)
            + values.length * FastMath.log(stretch);
    IntFunction<double[]> forms =
        k -> {
          double[] form = years.get(k).form().clone();
          form[p] = moved[k];
          return form;
        };
    return logRatio > Double.NEGATIVE_INFINITY && offer(common.with(p, next), forms, logRatio);
  }

  private void moveLag(boolean warmingUp) {
    double now = common.sisterLag();
    double next = lagWalk.propose(new double[] {now}, random)[0];
    double logRatio = (now * now - next * next) / (2 * LAG_PRIOR_VARIANCE);
    boolean accepted =
        offer(new Common(common.populations(), next), k -> years.get(k).form(), logRatio);
    if (warmingUp) {
      lagWalk.learn(accepted);
    }
  }

  private boolean offer(Common next, IntFunction<double[]> forms, double logPriorRatio) {
    YearChain.Candidate[] candidates = new YearChain.Candidate[years.size()];
    double logRatio = logPriorRatio;
    for (int k = 0; k < candidates.length; k++) {
      candidates[k] = years.get(k).candidate(forms.apply(k), next.sisterLag());
      logRatio += years.get(k).gain(candidates[k]);
    }
    boolean accepted = Walk.accepts(logRatio, random);
    if (accepted) {
      common = next;
      for (int k = 0; k < candidates.length; k++) {
        years.get(k).take(candidates[k]);
      }
    }
    return accepted;
  }

  private Population propose(Walk walk, Population from) {
    double[] to = walk.propose(point(from), random);
    return new Population(to[0], FastMath.exp(to[1]), from.floor());
  }

  /** Moves the mean or the SD by about its standard error, however small the SD has become. */
  private Population nudge(Population from) {
    double step = 2 * random.nextGaussian() / Math.sqrt(years.size());
    return random.nextBoolean()
        ? new Population(from.mean() + step * from.sd(), from.sd(), from.floor())
        : new Population(from.mean(), from.sd() * FastMath.exp(step), from.floor());
  }

  private static double[] point(Population population) {
    return new double[] {population.mean(), FastMath.log(population.sd())};
  }

  private double[] values(int p) {
    double[] values = new double[years.size()];
    Arrays.setAll(values, k -> years.get(k).form()[p]);
    return values;
  }

  private boolean linked() {
    return common.populations().size() > 2;
  }

  private double[] row() {
    DoubleStream.Builder row = DoubleStream.builder();
    common.populations().forEach(population -> row.add(population.mean()).add(population.sd()));
    if (linked()) {
      row.add(common.sisterLag());
    }
    years.forEach(year -> year.report((name, value) -> row.add(value)));
    return row.build().toArray();
  }
}
