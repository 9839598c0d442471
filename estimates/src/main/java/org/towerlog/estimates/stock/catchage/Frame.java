package org.towerlog.estimates.stock.catchage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.FishYear;

/**
 * The data as one approach sees them. Years t, ages k and broods b are counted from zero, so that
 * brood b returns at age k in year t = b + k - (ages - 1).
 */
final class Frame {
  private static final String POOLED = "pooled";

  final CatchAgeData data;
  final Settings settings;
  final int firstYear;
  final int years;
  final int youngest;
  final int ages;
  final int firstBrood;
  final int broods;

  /** The k of the youngest fully selected age. */
  final int fullAge;

  /** The catches that the model predicts. */
  final List<FishSeries> fitted;

  /** Each year's catch that is subtracted as observed. */
  final double[] unfitted;

  /** Each year's catch by all fisheries. */
  final double[] totalCatch;

  Frame(CatchAgeData data, Settings asked) {
    this.data = data;
    int full = Objects.requireNonNullElseGet(asked.fullAge(), data::mainAge);
    if (full < data.youngest() || full >= data.oldest()) {
      throw new CannotEstimate(
          "The first fully selected age must be from "
              + data.youngest()
              + " to "
              + (data.oldest() - 1)
              + ", not "
              + full
              + ".");
    }
    settings = asked.withFullAge(full);
    firstYear = data.firstYear();
    years = data.lastYear() - firstYear + 1;
    youngest = data.youngest();
    ages = data.oldest() - youngest + 1;
    firstBrood = firstYear - data.oldest();
    broods = years + ages - 1;
    fullAge = full - youngest;
    fitted =
        switch (settings.approach()) {
          case I -> data.fisheries().subList(0, 1);
          case II, IV -> List.of(pooled(data));
          case III -> data.fisheries();
        };
    totalCatch = totals(data.fisheries());
    unfitted =
        settings.approach() == Approach.I
            ? totals(data.fisheries().subList(1, data.fisheries().size()))
            : new double[years];
  }

  /** The brood that is of age k in year t. */
  int brood(int t, int k) {
    return t - k + ages - 1;
  }

  /** The brood that is spawned in year t. It may be too young to have returned. */
  int spawnedIn(int t) {
    return firstYear + t - firstBrood;
  }

  /** The first broods, which are seen only when older than the two main ages. */
  int tiedBroods() {
    return ages - fullAge - 2;
  }

  double meanCatch() {
    return StatUtils.mean(totalCatch);
  }

  /** The catches and index counts that the objective compares with the model. */
  List<Observation> observations() {
    List<Observation> all = new ArrayList<>();
    Weights weights = settings.weights();
    for (int g = 0; g < fitted.size(); g++) {
      FishSeries fishery = fitted.get(g);
      for (int t = 0; t < years; t++) {
        FishYear fish = Objects.requireNonNull(fishery.years().get(firstYear + t));
        if (g > 0 && !fish.sampled()) {
          all.add(
              new Observation(
                  Source.CATCH_TOTAL, g, t, 0, Math.sqrt(fish.total()), weights.otherTotal(), 1));
          continue;
        }
        for (int k = 0; k < ages; k++) {
          double root = Math.sqrt(fish.byAge().getOrDefault(youngest + k, 0.0));
          all.add(
              new Observation(
                  Source.CATCH_AT_AGE, g, t, k, root, g == 0 ? 1 : weights.otherAtAge(), 1));
        }
      }
    }
    data.surveys()
        .forEach(
            (year, survey) ->
                all.add(
                    new Observation(
                        Source.INDEX,
                        0,
                        year - firstYear,
                        0,
                        Math.sqrt(survey.index()),
                        weights.index(),
                        survey.weight())));
    return all;
  }

  private double[] totals(List<FishSeries> fisheries) {
    double[] totals = new double[years];
    for (FishSeries fishery : fisheries) {
      fishery.years().forEach((year, fish) -> totals[year - firstYear] += fish.total());
    }
    return totals;
  }

  private static FishSeries pooled(CatchAgeData data) {
    SortedMap<Integer, SortedMap<Integer, Double>> sums = new TreeMap<>();
    for (FishSeries fishery : data.fisheries()) {
      fishery
          .years()
          .forEach(
              (year, fish) -> {
                Map<Integer, Double> sum = sums.computeIfAbsent(year, y -> new TreeMap<>());
                fish.byAge().forEach((age, caught) -> sum.merge(age, caught, Double::sum));
              });
    }
    SortedMap<Integer, FishYear> pooled = new TreeMap<>();
    sums.forEach((year, byAge) -> pooled.put(year, FishYear.ofAges(byAge)));
    return new FishSeries(POOLED, pooled);
  }
}
