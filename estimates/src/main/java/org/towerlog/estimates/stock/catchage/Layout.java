package org.towerlog.estimates.stock.catchage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The unknowns of one fit: their starting values, their bounds, and the parameters that they stand
 * for. Sizes are fitted by their logarithms. Shares and rates, which can be zero, are fitted by
 * their square roots, in which the catch residuals are linear.
 */
final class Layout {
  /** Stands for zero, where the derivatives of a logarithm or a root would be infinite. */
  private static final double TINY = 1e-9;

  private static final double LARGEST_ALPHA = 1e4;
  private static final double START_ALPHA = 5;

  /** A brood this many times the mean catch means that the fit has run away. */
  static final double RUNAWAY = 1000;

  private final Frame frame;
  private final List<double[]> unknowns = new ArrayList<>();
  private final int[] returns;
  private final int[] groups;
  private final int[] splits;
  private final int[][] exploitation;
  private final int[][] selectivity;
  private final int productivity;
  private final int crowding;
  private final int gamma;

  Layout(Frame frame) {
    this.frame = frame;
    Guess guess = new Guess(frame);
    Constraints constraints = frame.settings.constraints();
    returns = new int[frame.broods];
    for (int b = frame.tiedBroods(); b < frame.broods; b++) {
      double floor = Math.max(constraints.floor(frame.firstBrood + b), TINY * frame.meanCatch());
      returns[b] =
          addLog(guess.broodReturn(b), floor, Math.max(floor, RUNAWAY * frame.meanCatch()));
    }
    double mainAges = guess.share(frame.fullAge) + guess.share(frame.fullAge + 1);
    groups = new int[frame.ages];
    for (int k = 0; k < frame.ages; k++) {
      groups[k] = isMain(k) ? -1 : addRoot(guess.share(k) / mainAges, TINY, 1 / TINY);
    }
    splits = new int[frame.settings.approach() == Approach.IV ? frame.years : 1];
    Arrays.setAll(splits, t -> add(guess.share(frame.fullAge) / mainAges, TINY, 1 - TINY));
    exploitation = new int[frame.fitted.size()][frame.years];
    selectivity = new int[frame.fitted.size()][frame.fullAge];
    for (int g = 0; g < exploitation.length; g++) {
      boolean main = g == 0 && !frame.settings.approach().pooled();
      double cap = Math.min(constraints.totalCap(), main ? constraints.mainCap() : 1);
      for (int t = 0; t < frame.years; t++) {
        exploitation[g][t] = addRoot(guess.exploitation(g, t), TINY, cap);
      }
      Arrays.setAll(selectivity[g], k -> addRoot(1, TINY, 1));
    }
    boolean ricker = frame.settings.curve() == Curve.RICKER;
    productivity =
        ricker
            ? addLog(START_ALPHA, TINY, LARGEST_ALPHA)
            : add(1 / START_ALPHA, 1 / LARGEST_ALPHA, 1 / TINY);
    crowding = add(ricker ? 1 : 0.5, 0, 1 / TINY);
    gamma = constraints.gamma() == null ? addLog(guess.gamma(), TINY, 1 / TINY) : -1;
  }

  double[] start() {
    return unknowns.stream().mapToDouble(unknown -> unknown[0]).toArray();
  }

  double[] lower() {
    return unknowns.stream().mapToDouble(unknown -> unknown[1]).toArray();
  }

  double[] upper() {
    return unknowns.stream().mapToDouble(unknown -> unknown[2]).toArray();
  }

  /** How the three broods after the tied ones rank at a point. */
  Ranking ranking(double[] point) {
    return Ranking.of(frame.tiedBroods(), b -> point[returns[b]]);
  }

  Parameters parameters(double[] point, Ranking ranking) {
    IntFunction<Dual> plain = i -> Dual.unknown(i, point[i]);
    IntFunction<Dual> logged = i -> plain.apply(i).exp();
    IntFunction<Dual> squared = i -> plain.apply(i).times(plain.apply(i));
    Dual[][] u = new Dual[exploitation.length][];
    Dual[][] s = new Dual[exploitation.length][frame.ages];
    for (int g = 0; g < u.length; g++) {
      int[] young = selectivity[g];
      u[g] = Arrays.stream(exploitation[g]).mapToObj(squared).toArray(Dual[]::new);
      Arrays.setAll(s[g], k -> k < young.length ? squared.apply(young[k]) : Dual.ONE);
    }
    // Beverton-Holt is fitted as R = S / (a + b S), which stays well behaved as alpha grows.
    boolean ricker = frame.settings.curve() == Curve.RICKER;
    Dual alpha = ricker ? logged.apply(productivity) : Dual.ONE.over(plain.apply(productivity));
    Dual perFish = plain.apply(crowding).times(1 / frame.meanCatch());
    Double fixedGamma = frame.settings.constraints().gamma();
    return new Parameters(
        returns(logged, ranking),
        maturity(plain, squared),
        u,
        s,
        alpha,
        ricker ? perFish : perFish.times(alpha),
        fixedGamma == null ? logged.apply(gamma) : Dual.constant(fixedGamma));
  }

  /** The first broods are barely seen, and so are set to the median of the next three. */
  private Dual[] returns(IntFunction<Dual> logged, Ranking ranking) {
    int tied = frame.tiedBroods();
    Dual[] all = new Dual[frame.broods];
    for (int b = tied; b < all.length; b++) {
      all[b] = logged.apply(returns[b]);
    }
    Arrays.fill(all, 0, tied, all[ranking.median()]);
    return all;
  }

  /**
   * Each minor age is fitted as a ratio to the two main ages together, so that the shares sum to 1.
   * A brood that is never seen at the younger main age splits the two as the others do on average.
   */
  private Dual[][] maturity(IntFunction<Dual> plain, IntFunction<Dual> squared) {
    Dual[] common = new Dual[frame.ages];
    Arrays.setAll(common, k -> isMain(k) ? Dual.ZERO : squared.apply(groups[k]));
    Dual mainAges = Dual.ONE.over(Dual.sum(common).plus(1));
    Arrays.setAll(common, k -> common[k].times(mainAges));
    Dual[] own = Arrays.stream(splits).mapToObj(plain).toArray(Dual[]::new);
    Dual[][] maturity = new Dual[frame.broods][];
    Arrays.fill(maturity, split(common, mainAges, Dual.sum(own).times(1.0 / own.length)));
    for (int t = 0; own.length > 1 && t < own.length; t++) {
      maturity[frame.brood(t, frame.fullAge)] = split(common, mainAges, own[t]);
    }
    return maturity;
  }

  private Dual[] split(Dual[] common, Dual mainAges, Dual younger) {
    Dual[] shares = common.clone();
    shares[frame.fullAge] = mainAges.times(younger);
    shares[frame.fullAge + 1] = mainAges.minus(shares[frame.fullAge]);
    return shares;
  }

  private boolean isMain(int k) {
    return k == frame.fullAge || k == frame.fullAge + 1;
  }

  private int addLog(double start, double lower, double upper) {
    return add(
        StrictMath.log(Math.max(start, lower)), StrictMath.log(lower), StrictMath.log(upper));
  }

  private int addRoot(double start, double lower, double upper) {
    return add(Math.sqrt(start), Math.sqrt(lower), Math.sqrt(upper));
  }

  private int add(double start, double lower, double upper) {
    unknowns.add(new double[] {Math.max(lower, Math.min(upper, start)), lower, upper});
    return unknowns.size() - 1;
  }
}
