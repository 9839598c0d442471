package org.towerlog.estimates.stock.ricker;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.stock.Equilibrium;
import org.towerlog.estimates.stock.Recruitment;
import org.towerlog.estimates.stock.SpawnerRecruit;

/**
 * The regression of ln(R/S) on S, with intercept a, slope -b and residual variance s2.
 *
 * <p>The line gives the median return, alpha = exp(a). The mean return is larger, with alpha' =
 * exp(a + s2/2), and S_MSY is found on the mean curve (Evenson 2002; Clark and Sandone 2001).
 *
 * <p>When S counts females and a share f of the recruits are female, replacing S takes S/f
 * recruits. So S_MSY solves f alpha' (1 - bS) exp(-bS) = 1, and yield = R - S/f.
 */
public final class RickerFit {
  public static final int FEWEST_BROODS = 5;

  /** A fall in ln(R/S) over the observed escapements that is no more than rounding. */
  private static final double FLAT = 1e-9;

  /** The two-sided p-value above which a slope may not be followed beyond the data. */
  private static final double DOUBTFUL = 0.2;

  private final List<SpawnerRecruit> broods;
  private final double spawnerShare;
  private final double[] spawners;
  private final double[] logRatios;
  private final Line line;

  private RickerFit(List<SpawnerRecruit> broods, double spawnerShare) {
    this.broods = broods;
    this.spawnerShare = spawnerShare;
    spawners = broods.stream().mapToDouble(SpawnerRecruit::spawners).toArray();
    logRatios =
        broods.stream().mapToDouble(b -> StrictMath.log(b.recruits() / b.spawners())).toArray();
    line = Line.through(spawners, logRatios);
  }

  /** Fits total spawners. */
  public static RickerFit of(List<SpawnerRecruit> broods) {
    return ofFemales(broods, 1);
  }

  /** Fits female spawners, given the share of the recruits that are female. */
  public static RickerFit ofFemales(List<SpawnerRecruit> broods, double femaleShare) {
    if (!(femaleShare > 0 && femaleShare <= 1)) {
      throw new CannotEstimate(
          "The share of females must be above 0 and at most 1, not " + femaleShare + ".");
    }
    List<SpawnerRecruit> sorted =
        broods.stream().sorted(Comparator.comparingInt(SpawnerRecruit::broodYear)).toList();
    requireUsable(sorted);
    RickerFit fit = new RickerFit(sorted, femaleShare);
    fit.requireOptimum();
    return fit;
  }

  private static void requireUsable(List<SpawnerRecruit> broods) {
    if (broods.size() < FEWEST_BROODS) {
      throw new CannotEstimate(
          "Too few years: a Ricker fit needs at least "
              + FEWEST_BROODS
              + " brood years with both spawners and recruits, and there "
              + (broods.size() == 1 ? "is " : "are ")
              + broods.size()
              + ".");
    }
    Set<Integer> seen = new HashSet<>();
    for (SpawnerRecruit brood : broods) {
      if (!seen.add(brood.broodYear())) {
        throw new CannotEstimate("Brood year " + brood.broodYear() + " is given twice.");
      }
      if (brood.spawners() == 0 || brood.recruits() == 0) {
        throw new CannotEstimate(
            "Brood year "
                + brood.broodYear()
                + " has "
                + (brood.spawners() == 0 ? "an escapement of zero spawners" : "zero recruits")
                + ", so it has no ln(recruits / spawners) to fit. Correct the figure, or leave the year out if it was not measured.");
      }
    }
    if (broods.stream().mapToDouble(SpawnerRecruit::spawners).distinct().count() == 1) {
      throw new CannotEstimate(
          "Every brood year has the same number of spawners, so nothing shows how returns change with escapement.");
    }
  }

  private void requireOptimum() {
    double largest = StatUtils.max(spawners);
    if (!(line.b() * largest > FLAT)) {
      throw new CannotEstimate(
          "These years show no density dependence: recruits per spawner do not fall as spawners rise, so no escapement gives a maximum yield.");
    }
    if (!Double.isFinite(alphaCorrected())) {
      throw new CannotEstimate(
          "Recruits per spawner vary too wildly to fit. Check that all years are in the same units.");
    }
    if (sMsy() == 0) {
      throw new CannotEstimate(
          "On the fitted curve the stock does not replace itself at any escapement, so there is no yield to sustain. Check that the recruits include the harvest.");
    }
    if (sMsy() > largest && pValue() > DOUBTFUL) {
      throw new CannotEstimate(
          String.format(
              Locale.ROOT,
              "These years show no clear density dependence: the fall in recruits per spawner could be chance (p = %.2f), and it puts the best escapement beyond the largest one seen.",
              pValue()));
    }
  }

  /** The broods that were fitted, earliest first. */
  public List<SpawnerRecruit> broods() {
    return broods;
  }

  /** The share of recruits that count as spawners: 1, or the share of females. */
  public double spawnerShare() {
    return spawnerShare;
  }

  public double alpha() {
    return StrictMath.exp(line.a());
  }

  public double alphaCorrected() {
    return line.mean(1).alpha();
  }

  public double beta() {
    return line.b();
  }

  public double residualVariance() {
    return line.variance();
  }

  public double sMsy() {
    return line.mean(spawnerShare).sMsy();
  }

  public double hilbornSMsy() {
    return line.mean(spawnerShare).hilbornSMsy();
  }

  /** The escapement beyond which the mean yield is negative. */
  public double replacement() {
    return line.mean(spawnerShare).replacement();
  }

  /** The mean return and yield at an escapement, as Clark and Sandone print them. */
  public Equilibrium meanAt(double escapement) {
    return at(alphaCorrected(), escapement);
  }

  /** The median return and yield at an escapement, as Evenson prints them. */
  public Equilibrium medianAt(double escapement) {
    return at(alpha(), escapement);
  }

  /** Observed less fitted ln(R/S), by brood year. */
  public SortedMap<Integer, Double> residuals() {
    SortedMap<Integer, Double> residuals = new TreeMap<>();
    for (int i = 0; i < spawners.length; i++) {
      residuals.put(broods.get(i).broodYear(), logRatios[i] - line.at(spawners[i]));
    }
    return residuals;
  }

  public double adjustedRSquared() {
    return 1 - line.variance() / StatUtils.variance(logRatios);
  }

  /** The two-sided p-value of the slope. */
  public double pValue() {
    int n = spawners.length;
    double t = line.b() / Math.sqrt(line.variance() / (StatUtils.variance(spawners) * (n - 1)));
    return Double.isFinite(t) ? 2 * new TDistribution(null, n - 2).cumulativeProbability(-t) : 0;
  }

  Line line() {
    return line;
  }

  private Equilibrium at(double alpha, double escapement) {
    double recruits = new Recruitment.Ricker(alpha, line.b()).recruits(escapement);
    return new Equilibrium(escapement, recruits, recruits - escapement / spawnerShare);
  }
}
