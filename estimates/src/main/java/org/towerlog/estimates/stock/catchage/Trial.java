package org.towerlog.estimates.stock.catchage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.CannotEstimate;

/**
 * One of a family of fits that test a result. A member that fails keeps its place and its reason.
 *
 * @param fit null when there is none
 * @param failure null when there is a fit
 */
public record Trial(
    int lastYear, Settings settings, @Nullable CatchAgeFit fit, @Nullable String failure) {
  /** The index and spawner-recruit weights of Savereide's Table 16. */
  private static final double[][] WEIGHTS = {{1, 0.1}, {1, 0.2}, {0.5, 0.1}, {0.3, 0.2}};

  private static final double CAP_STEP = 0.05;

  public static Trial of(CatchAgeData data, int lastYear, Settings settings) {
    try {
      return new Trial(lastYear, settings, CatchAgeFit.of(data.through(lastYear), settings), null);
    } catch (CannotEstimate e) {
      return new Trial(lastYear, settings, null, e.getMessage());
    }
  }

  /** The fit to all years, and then with the last one, two and more years left out. */
  public static List<Trial> retrospective(CatchAgeFit fit, int yearsBack) {
    int years = fit.data().lastYear() - fit.data().firstYear();
    if (yearsBack < 1 || yearsBack > years) {
      throw new CannotEstimate(
          "A retrospective run of these data goes back from 1 to "
              + years
              + " years, not "
              + yearsBack
              + ".");
    }
    return IntStream.rangeClosed(0, yearsBack)
        .parallel()
        .mapToObj(back -> of(fit.data(), fit.data().lastYear() - back, fit.settings()))
        .toList();
  }

  /**
   * Mohn's rho: the mean over the shortened fits of (shortened - full) / full, each taken at the
   * shortened fit's last year. Null when no shortened fit succeeded.
   */
  public static @Nullable Double mohnsRho(
      CatchAgeFit full, List<Trial> retrospective, Quantity.Kind kind) {
    SortedMap<Integer, Double> reference = full.byYear(kind);
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (Trial trial : retrospective) {
      if (trial.fit != null && trial.lastYear < full.data().lastYear()) {
        SortedMap<Integer, Double> shortened = trial.fit.byYear(kind);
        int last = shortened.lastKey();
        errors.accept(
            Objects.requireNonNull(shortened.get(last))
                    / Objects.requireNonNull(reference.get(last))
                - 1);
      }
    }
    return errors.getCount() == 0 ? null : errors.getAverage();
  }

  /** The same data under each of several settings. */
  public static List<Trial> under(CatchAgeData data, List<Settings> settings) {
    return settings.parallelStream().map(each -> of(data, data.lastYear(), each)).toList();
  }

  /** The given settings, and the same with the other weights that Savereide tried. */
  public static List<Settings> usualWeights(Settings base) {
    return Stream.concat(
            Stream.of(base),
            Arrays.stream(WEIGHTS).map(w -> base.with(base.weights().with(w[0], w[1]))))
        .distinct()
        .toList();
  }

  /** The cap on total exploitation 0.10 and 0.05 lower, as it is, and 0.05 higher. */
  public static List<Settings> usualCaps(Settings base) {
    return IntStream.rangeClosed(-2, 1)
        .mapToDouble(
            step -> Math.rint(1e6 * (base.constraints().totalCap() + step * CAP_STEP)) / 1e6)
        .filter(cap -> cap >= 0.01 && cap <= 0.99)
        .mapToObj(cap -> base.with(base.constraints().withTotalCap(cap)))
        .toList();
  }
}
