package org.towerlog.app.features.stock.analysis;

import java.util.List;
import java.util.SortedMap;
import org.apache.commons.math3.stat.StatUtils;
import org.towerlog.estimates.stock.catchage.CatchAgeFit;
import org.towerlog.estimates.stock.catchage.Quantity;
import org.towerlog.estimates.stock.catchage.Source;

/**
 * A run forecast as the outlook needs it: the fish left after the harvest, with a 90% interval.
 *
 * @param escapedShare the share of the run that escaped in the last five years
 */
public record EscapementForecast(long estimate, long lower90, long upper90, double escapedShare) {
  private static final int RECENT_YEARS = 5;

  /** The fit draws returns toward the curve, so their scatter is never taken to be under this. */
  private static final double LEAST_SD = 0.3;

  /** The interval is lognormal, from the scatter of returns about the curve and of that share. */
  public static EscapementForecast of(CatchAgeFit fit, int year) {
    SortedMap<Integer, Double> runs = fit.byYear(Quantity.Kind.RUN);
    SortedMap<Integer, Double> escaped = fit.byYear(Quantity.Kind.ESCAPEMENT);
    List<Integer> years = List.copyOf(escaped.keySet());
    double[] shares =
        years.subList(Math.max(0, years.size() - RECENT_YEARS), years.size()).stream()
            .mapToDouble(y -> Math.log(escaped.getOrDefault(y, 0.0) / runs.getOrDefault(y, 0.0)))
            .toArray();
    double returns =
        fit.residuals().stream()
            .filter(residual -> residual.source() == Source.SPAWNER_RECRUIT)
            .mapToDouble(
                residual -> Math.pow(Math.log(residual.observed() / residual.predicted()), 2))
            .average()
            .orElse(0);
    double sd = Math.sqrt(Math.max(LEAST_SD * LEAST_SD, returns) + StatUtils.variance(shares));
    double share = Math.exp(StatUtils.mean(shares));
    double fish = fit.forecast(year).run() * share;
    double factor = Math.exp(1.645 * sd);
    return new EscapementForecast(
        Math.round(fish), Math.round(fish / factor), Math.round(fish * factor), share);
  }
}
