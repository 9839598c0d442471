package org.towerlog.estimates.tower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fill by time of day. With p_h as hour h's share of absolute passage on fully counted days,
 * and z_h as a usable count expanded to its hour:
 *
 * <pre>
 * N = sum(z_h) / sum(p_h)      over the day's usable hours
 * </pre>
 *
 * Its error is found by hiding the day's missing hours on the fully counted days, and on each whole
 * season of them. Where there are few of those, assumed errors weigh in.
 */
public final class HourShares {
  /** A day has no estimate unless its usable hours hold this share of a day's fish. */
  public static final double LEAST_SHARE = 0.25;

  /** The shares are drawn toward even by this many counted fish, spread over the hours. */
  public static final int EVEN_FISH = 48;

  /** On a day of fewer counted fish than this, a miss owes more to chance than to the shares. */
  private static final double FEW_FISH = 50;

  /** The assumed SD of an hour's share, relative to an even one: by season, and by day. */
  private static final double SEASON_SPREAD = 0.35;

  private static final double DAY_SPREAD = 0.7;

  /** What the assumed errors weigh, in fully counted days. By season they weigh as one season. */
  private static final double ASSUMED_DAYS = 3;

  /** Neighbouring hours err together: the variance in waves of 24, 12 and 8 hours. */
  private static final double[] WAVES = {0.6, 0.25, 0.15};

  private final Design design;
  private final int[] counted;
  private final List<double[]> days = new ArrayList<>();
  private final List<double[]> seasons = new ArrayList<>();
  private final double[] passage = new double[24];

  /**
   * Learns the shares of the design's counting hours.
   *
   * @param counts for each season, its days' 24 values. Only days with fish, and with a usable
   *     count in every counting hour, take part.
   */
  public HourShares(List<List<double[]>> counts, Design design) {
    this.design = design;
    this.counted = IntStream.range(0, 24).filter(design::counts).toArray();
    for (List<double[]> season : counts) {
      double[] sums = new double[24];
      for (double[] day : season) {
        if (absolute(day, counted) > 0) {
          days.add(day.clone());
          Arrays.stream(counted).forEach(h -> sums[h] += Math.abs(day[h]));
        }
      }
      Arrays.setAll(passage, h -> passage[h] + sums[h]);
      if (absolute(sums, counted) >= EVEN_FISH) {
        seasons.add(sums);
      }
    }
  }

  /** How many fully counted days the shares come from. */
  public int days() {
    return days.size();
  }

  /** The fish counted on those days, whichever way they went. */
  public double fish() {
    return absolute(passage, counted);
  }

  /** Those of them that were counted in one hour. */
  public double fish(int place) {
    return passage[place];
  }

  /** p_h, among the counting hours. */
  public double share(int place) {
    return design.counts(place) ? share(new int[] {place}, new double[24]) : 0;
  }

  /** The day's fish in all the counting hours, or null if too little of it was counted. */
  public @Nullable FilledDay fill(HourlyCounts day) {
    int[] usable = Arrays.stream(counted).filter(day::usable).toArray();
    double share = share(usable, new double[24]);
    if (share * (1 - design.uncountedShare()) < LEAST_SHARE) {
      return null;
    }
    double scale = design.periodsPerHour();
    double seen = net(day.fish(), usable);
    if (usable.length == counted.length) {
      double variance = Expansion.of(day, design, Rules.PUBLISHED).withinShifts();
      return new FilledDay(seen * scale, 1, variance, 0, common(usable, 0));
    }
    double fish = seen / share;
    List<Double> common = common(usable, fish * scale);
    double hiding = scale * scale * hidingVariance(usable, fish, share);
    return new FilledDay(
        seen * scale,
        share,
        samplingVariance(day, usable) / share,
        Math.max(hiding, TowerDays.product(common, common)),
        common);
  }

  /** A lone count has no differences, and is taken to vary as a Poisson count does. */
  private double samplingVariance(HourlyCounts day, int[] usable) {
    double possible = usable.length * design.periodsPerHour();
    Shift all = Shift.of(day, usable, possible, 2, Rules.PUBLISHED);
    return all.complete()
        ? all.variance()
        : (1 - all.watched() / possible) * possible * possible * Math.abs(all.sum());
  }

  /** The mean squared miss when the same hours are filled on other days, at this day's size. */
  private double hidingVariance(int[] usable, double fish, double share) {
    double misses = 0;
    for (double[] day : days) {
      double others = share(usable, day);
      double filled = net(day, usable) / others;
      double miss = filled - net(day, counted);
      misses += miss * miss / squaredSize(filled, others);
    }
    double spread = Arrays.stream(waves(usable)).map(wave -> wave * wave).sum();
    double chance = 2 * (Math.abs(fish) + 1 / share) * (1 - share) / share;
    double assumed = DAY_SPREAD * DAY_SPREAD * spread * fish * fish + chance;
    return (misses * squaredSize(fish, share) + ASSUMED_DAYS * assumed)
        / (days.size() + ASSUMED_DAYS);
  }

  private static double squaredSize(double fish, double share) {
    return fish * fish + FEW_FISH * (Math.abs(fish) + 1 / share);
  }

  /**
   * The day's part in each of the errors that all days share: the assumed waves, and the miss in
   * each season when the other seasons' shares fill it.
   */
  private List<Double> common(int[] usable, double fish) {
    List<double[]> tested = seasons.size() < 2 ? List.of() : seasons;
    double weight = 1.0 / (1 + tested.size());
    double unlearned = 1.0 / (1 + days.size());
    double spread =
        Math.sqrt(weight * SEASON_SPREAD * SEASON_SPREAD + unlearned * DAY_SPREAD * DAY_SPREAD);
    List<Double> errors = new ArrayList<>();
    Arrays.stream(waves(usable)).forEach(wave -> errors.add(fish * spread * wave));
    for (double[] season : tested) {
      double own = absolute(season, usable) / absolute(season, counted);
      errors.add(fish * Math.sqrt(weight) * (own / share(usable, season) - 1));
    }
    return errors;
  }

  /** The relative miss of a day with these hours, for each wave of unit size in the shares. */
  private double[] waves(int[] usable) {
    double share = share(usable, new double[24]);
    double[] misses = new double[2 * WAVES.length];
    for (int h : counted) {
      double effect =
          Math.sqrt(share(h) / counted.length)
              * ((Arrays.binarySearch(usable, h) >= 0 ? 1 / share : 0) - 1);
      for (int k = 0; k < WAVES.length; k++) {
        double angle = 2 * Math.PI * (k + 1) * h / 24;
        misses[2 * k] += effect * Math.sqrt(WAVES[k]) * StrictMath.cos(angle);
        misses[2 * k + 1] += effect * Math.sqrt(WAVES[k]) * StrictMath.sin(angle);
      }
    }
    return misses;
  }

  /** The sum of these hours' shares, when some of the passage is left out of what is learned. */
  private double share(int[] hours, double[] leftOut) {
    double even = (double) EVEN_FISH * hours.length / counted.length;
    return (absolute(passage, hours) - absolute(leftOut, hours) + even)
        / (fish() - absolute(leftOut, counted) + EVEN_FISH);
  }

  private static double net(double[] day, int[] hours) {
    double sum = 0;
    for (int h : hours) {
      sum += day[h];
    }
    return sum;
  }

  /** NaN if one of the hours has no usable count. */
  private static double absolute(double[] day, int[] hours) {
    double sum = 0;
    for (int h : hours) {
      sum += Math.abs(day[h]);
    }
    return sum;
  }
}
