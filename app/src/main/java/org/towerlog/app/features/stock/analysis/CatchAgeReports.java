package org.towerlog.app.features.stock.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.output.Report;
import org.towerlog.estimates.stock.catchage.CatchAgeBootstrap;
import org.towerlog.estimates.stock.catchage.CatchAgeFit;
import org.towerlog.estimates.stock.catchage.Component;
import org.towerlog.estimates.stock.catchage.Forecast;
import org.towerlog.estimates.stock.catchage.Quantity;
import org.towerlog.estimates.stock.catchage.Quantity.Kind;
import org.towerlog.estimates.stock.catchage.Residual;
import org.towerlog.estimates.stock.catchage.Trial;

/** The catch-age fit and its checks as reports. */
public final class CatchAgeReports {
  /** The tables that one fit can give. */
  public enum Part {
    FIT,
    ESTIMATES,
    OBJECTIVE,
    RESIDUALS
  }

  private record TrialYear(
      Trial trial, @Nullable Integer year, Map<Kind, SortedMap<Integer, Double>> figures) {
    @Nullable Double get(Kind kind) {
      return year == null ? null : figures.getOrDefault(kind, new TreeMap<>()).get(year);
    }
  }

  private CatchAgeReports() {}

  public static Report of(CatchAgeFit fit, @Nullable CatchAgeBootstrap bootstrap, Part part) {
    Map<Quantity, CatchAgeBootstrap.Spread> spreads =
        bootstrap == null ? Map.of() : bootstrap.spreads();
    return switch (part) {
      case FIT -> summary(fit, bootstrap, spreads);
      case ESTIMATES -> estimates(fit, spreads);
      case OBJECTIVE ->
          Report.rows(fit.components())
              .field("source", c -> Labels.code(c.source()))
              .field("fishery", Component::fishery)
              .field("terms", Component::terms)
              .field("rss", 1, Component::rss)
              .field("weight", 2, Component::weight)
              .field("weighted_rss", 1, Component::weighted)
              .build();
      case RESIDUALS ->
          Report.rows(fit.residuals())
              .field("source", r -> Labels.code(r.source()))
              .field("fishery", Residual::fishery)
              .field("year", Residual::year)
              .field("age", Residual::age)
              .field("observed", Residual::observed)
              .field("predicted", Residual::predicted)
              .field("residual", 2, Residual::error)
              .build();
    };
  }

  /** A row for each fit of a family. */
  public static Report trials(List<Trial> trials) {
    return Report.rows(trials)
        .field("approach", t -> t.settings().approach())
        .field("last_year", Trial::lastYear)
        .field("index_weight", 2, t -> t.settings().weights().index())
        .field("recruit_weight", 2, t -> t.settings().weights().spawnerRecruit())
        .field("cap", 2, t -> t.settings().constraints().totalCap())
        .field("objective", 1, t -> t.fit() == null ? null : t.fit().objective())
        .field("s_msy", t -> figure(t, Quantity.of(Kind.S_MSY)))
        .field("gamma", 4, t -> figure(t, Quantity.of(Kind.GAMMA)))
        .field("mean_run", t -> mean(t, Kind.RUN))
        .field("mean_escapement", t -> mean(t, Kind.ESCAPEMENT))
        .field("forecast", t -> figure(t, Quantity.of(Kind.FORECAST, t.lastYear() + 1)))
        .field("reason", CatchAgeReports::reason)
        .build();
  }

  /** A row for each year of each shortened fit. */
  public static Report retrospectiveYears(List<Trial> trials) {
    List<TrialYear> rows = new ArrayList<>();
    for (Trial trial : trials) {
      CatchAgeFit fit = trial.fit();
      if (fit == null) {
        rows.add(new TrialYear(trial, null, Map.of()));
        continue;
      }
      Map<Kind, SortedMap<Integer, Double>> figures =
          Stream.of(Kind.BROOD_RETURN, Kind.RUN, Kind.ESCAPEMENT)
              .collect(Collectors.toMap(kind -> kind, fit::byYear));
      IntStream.rangeClosed(fit.data().firstYear() - fit.data().oldest(), trial.lastYear())
          .forEach(year -> rows.add(new TrialYear(trial, year, figures)));
    }
    return Report.rows(rows)
        .field("last_year", r -> r.trial.lastYear())
        .field("year", TrialYear::year)
        .field("brood_return", r -> r.get(Kind.BROOD_RETURN))
        .field("run", r -> r.get(Kind.RUN))
        .field("escapement", r -> r.get(Kind.ESCAPEMENT))
        .field("reason", r -> r.trial.failure())
        .build();
  }

  public static Report comparisons(List<CatchAge.Comparison> comparisons) {
    return Report.rows(comparisons)
        .field("source", c -> Labels.code(c.source()))
        .field("first", CatchAge.Comparison::first)
        .field("second", CatchAge.Comparison::second)
        .field("first_mse", 2, c -> c.test().firstMse())
        .field("second_mse", 2, c -> c.test().secondMse())
        .field("r", 3, c -> c.test().r())
        .field("critical_r", 3, c -> c.test().criticalR())
        .field("p_value", 4, c -> c.test().pValue())
        .field("better", CatchAge.Comparison::better)
        .build();
  }

  /** The bootstrap gives errors for the first year only. */
  public static Report forecasts(List<Forecast> forecasts, @Nullable CatchAgeBootstrap bootstrap) {
    Map<Quantity, CatchAgeBootstrap.Spread> spreads =
        bootstrap == null ? Map.of() : bootstrap.spreads();
    Report.Builder<Forecast> report =
        Report.rows(forecasts).field("year", Forecast::year).field("run", Forecast::run);
    return errors(
            report, "", 0, forecast -> spreads.get(Quantity.of(Kind.FORECAST, forecast.year())))
        .field("age", Forecast::byAge)
        .field("ages_from_curve", forecast -> forecast.fromCurve().stream().sorted().toList())
        .build();
  }

  public static @Nullable Double figure(Trial trial, Quantity quantity) {
    return trial.fit() == null ? null : trial.fit().quantities().get(quantity);
  }

  public static @Nullable Double mean(Trial trial, Kind kind) {
    return trial.fit() == null
        ? null
        : trial.fit().byYear(kind).values().stream().mapToDouble(v -> v).average().orElseThrow();
  }

  /** Why a trial has no fit or no S_MSY; null when it has both. */
  public static @Nullable String reason(Trial trial) {
    return trial.fit() == null ? trial.failure() : trial.fit().whyNoMsy();
  }

  private static Report summary(
      CatchAgeFit fit,
      @Nullable CatchAgeBootstrap bootstrap,
      Map<Quantity, CatchAgeBootstrap.Spread> spreads) {
    Map<Quantity, Double> all = fit.quantities();
    int next = fit.data().lastYear() + 1;
    Report.Builder<CatchAgeFit> report =
        Report.object(fit)
            .field("approach", f -> f.settings().approach())
            .field("curve", f -> Labels.code(f.settings().curve()))
            .field("main_fishery", f -> f.data().fisheries().get(0).name())
            .field("full_age", f -> f.settings().fullAge())
            .field("parameters", CatchAgeFit::unknowns)
            .field("objective", 1, CatchAgeFit::objective)
            .field("alpha", 4, f -> f.recruitment().alpha())
            .field("beta", 10, f -> f.recruitment().beta())
            .field("gamma", 4, f -> all.get(Quantity.of(Kind.GAMMA)))
            .field("s_msy", f -> all.get(Quantity.of(Kind.S_MSY)));
    errors(report, "s_msy_", 0, f -> spreads.get(Quantity.of(Kind.S_MSY)))
        .field("return_msy", f -> all.get(Quantity.of(Kind.RETURN_AT_MSY)))
        .field("yield_msy", f -> all.get(Quantity.of(Kind.YIELD_AT_MSY)))
        .field("exploitation_msy", 3, f -> all.get(Quantity.of(Kind.EXPLOITATION_AT_MSY)))
        .field("peak_spawners", f -> all.get(Quantity.of(Kind.PEAK_SPAWNERS)))
        .field("peak_return", f -> all.get(Quantity.of(Kind.PEAK_RETURN)))
        .field("forecast_year", f -> next)
        .field("forecast", f -> all.get(Quantity.of(Kind.FORECAST, next)));
    return errors(report, "forecast_", 0, f -> spreads.get(Quantity.of(Kind.FORECAST, next)))
        .field("years_at_cap", CatchAgeFit::yearsAtCap)
        .field("draws", f -> bootstrap == null ? null : bootstrap.draws())
        .field("draws_failed", f -> bootstrap == null ? null : bootstrap.failed())
        .field("reason", CatchAgeFit::whyNoMsy)
        .build();
  }

  private static Report estimates(
      CatchAgeFit fit, Map<Quantity, CatchAgeBootstrap.Spread> spreads) {
    Map<Quantity, Double> all = fit.quantities();
    Report.Builder<Quantity> report =
        Report.rows(List.copyOf(all.keySet()))
            .field("quantity", q -> Labels.code(q.kind()))
            .field("fishery", Quantity::fishery)
            .field("year", Quantity::year)
            .field("age", Quantity::age)
            .field("estimate", 7, all::get);
    return errors(report, "", 7, spreads::get)
        .field("cv", 3, q -> part(spreads.get(q), CatchAgeBootstrap.Spread::cv))
        .field("bias", 7, q -> part(spreads.get(q), CatchAgeBootstrap.Spread::bias))
        .field("rmse", 7, q -> part(spreads.get(q), CatchAgeBootstrap.Spread::rmse))
        .build();
  }

  private static <T> Report.Builder<T> errors(
      Report.Builder<T> report,
      String prefix,
      int decimals,
      Function<T, CatchAgeBootstrap.@Nullable Spread> spread) {
    return report
        .field(
            prefix + "se", decimals, item -> part(spread.apply(item), CatchAgeBootstrap.Spread::se))
        .field(
            prefix + "lower95",
            decimals,
            item -> part(spread.apply(item), s -> s.interval95().lower()))
        .field(
            prefix + "upper95",
            decimals,
            item -> part(spread.apply(item), s -> s.interval95().upper()));
  }

  private static @Nullable Double part(
      CatchAgeBootstrap.@Nullable Spread spread, ToDoubleFunction<CatchAgeBootstrap.Spread> part) {
    return spread == null ? null : part.applyAsDouble(spread);
  }
}
