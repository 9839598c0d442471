package org.towerlog.estimates.timing.runcurve;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.towerlog.estimates.timing.Passage;

/** One year within a chain: its mu, and each river's width, amplitude and sigma. */
final class YearChain {
  /** A mu and a width for each river, with the sums that they give. */
  record Candidate(double[] form, RiverYear.Sums[] sums) {}

  /** Mu must be able to move while a tight prior holds the widths fast. */
  private static final double SHARE_OF_MU_ALONE = 0.15;

  private final int year;
  private final List<RiverYear> rivers;
  private final RandomGenerator random;
  private final Walk walk;
  private Candidate now;

  YearChain(int year, Passage days, RunCurve.Form form, double sisterLag, RandomGenerator random) {
    this.year = year;
    this.random = random;
    rivers =
        Stream.of(days.own(), days.sister())
            .limit(form.linked() ? 2 : 1)
            .map(river -> new RiverYear(river, form, random))
            .toList();
    double middle = rivers.get(rivers.get(0).watched() ? 0 : 1).middle();
    double[] start = new double[1 + rivers.size()];
    Arrays.setAll(
        start,
        i -> (i == 0 ? middle : form.shape().typicalWidth) * (0.8 + 0.4 * random.nextDouble()));
    start[0] = Math.max(start[0], 1 - sisterLag);
    walk = new Walk(Arrays.stream(start).map(value -> value / 15).toArray());
    now = candidate(start, sisterLag);
  }

  /** Mu, then each river's width. */
  double[] form() {
    return now.form();
  }

  RiverYear own() {
    return rivers.get(0);
  }

  Candidate candidate(double[] form, double sisterLag) {
    RiverYear.Sums[] sums = new RiverYear.Sums[rivers.size()];
    for (int r = 0; r < sums.length; r++) {
      sums[r] = rivers.get(r).sums(form[0] + r * sisterLag, form[1 + r]);
    }
    return new Candidate(form, sums);
  }

  /** The log likelihood ratio of a candidate to the present form; NaN if it is impossible. */
  double gain(Candidate candidate) {
    double gain = 0;
    for (int r = 0; r < rivers.size(); r++) {
      gain +=
          rivers.get(r).logLikelihood(candidate.sums()[r])
              - rivers.get(r).logLikelihood(now.sums()[r]);
    }
    return gain;
  }

  void take(Candidate candidate) {
    now = candidate;
  }

  /** A random-walk step for the form. */
  void walk(Common common, boolean warmingUp) {
    double[] form = walk.propose(now.form(), random);
    if (!warmingUp && random.nextDouble() < SHARE_OF_MU_ALONE) {
      System.arraycopy(now.form(), 1, form, 1, form.length - 1);
    }
    double prior = common.kernel(form) - common.kernel(now.form());
    boolean accepted = prior > Double.NEGATIVE_INFINITY && offer(form, common, prior);
    if (warmingUp) {
      walk.learn(accepted, now.form());
    }
  }

  /**
   * Offers some of the form afresh from the prior. This is the step that works when the prior is
   * tighter than the days are: in a thinly watched year, or when all years are nearly alike.
   */
  void leap(Common common) {
    double[] form = now.form().clone();
    int chosen = 1 + random.nextInt((1 << form.length) - 1);
    Arrays.setAll(
        form, i -> (chosen >> i & 1) == 1 ? common.populations().get(i).draw(random) : form[i]);
    offer(form, common, 0);
  }

  void drawScales() {
    for (int r = 0; r < rivers.size(); r++) {
      rivers.get(r).draw(now.sums()[r], random);
    }
  }

  /** Gives each parameter of a watched river, by name. */
  void report(ObjDoubleConsumer<Supplier<String>> to) {
    to.accept(() -> "mu[" + year + "]", now.form()[0]);
    for (int r = 0; r < rivers.size(); r++) {
      String river = r == 0 ? "" : "sister ";
      if (rivers.get(r).watched()) {
        to.accept(() -> river + "b[" + year + "]", now.form()[1 + r]);
        to.accept(() -> river + "a[" + year + "]", rivers.get(r).amplitude());
        to.accept(() -> river + "sigma[" + year + "]", rivers.get(r).sigma());
      }
    }
  }

  private boolean offer(double[] form, Common common, double logPriorRatio) {
    Candidate candidate = candidate(form, common.sisterLag());
    boolean accepted = Walk.accepts(gain(candidate) + logPriorRatio, random);
    if (accepted) {
      now = candidate;
    }
    return accepted;
  }
}
