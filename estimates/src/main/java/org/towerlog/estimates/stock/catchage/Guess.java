package org.towerlog.estimates.stock.catchage;

import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.FishYear;
import org.towerlog.estimates.stock.brood.RunReconstruction;

/** Starting values for a fit, from a run reconstruction at a constant exploitation rate. */
final class Guess {
  /** The starting rate as a part of the cap, well inside it. */
  private static final double PART_OF_CAP = 0.75;

  private static final double SMALLEST_SHARE = 1e-4;

  private final Frame frame;
  private final double rate;
  private final FishSeries run;
  private final Map<Integer, Double> shares;

  Guess(Frame frame) {
    this.frame = frame;
    rate = PART_OF_CAP * frame.settings.constraints().totalCap();
    SortedMap<Integer, FishYear> years = new TreeMap<>();
    RunReconstruction.atRate(frame.data.fisheries(), 1)
        .years()
        .forEach(
            (year, fish) ->
                years.put(
                    year, FishYear.ofShares(runIn(year - frame.firstYear), fish.shares(), true)));
    run = new FishSeries("run", years);
    shares = run.meanShares();
  }

  double share(int k) {
    return Math.max(SMALLEST_SHARE, shares.getOrDefault(frame.youngest + k, 0.0));
  }

  /** The reconstructed ages of a brood, with those of an average run for the ages not seen. */
  double broodReturn(int b) {
    double total = 0;
    for (int k = 0; k < frame.ages; k++) {
      int age = frame.youngest + k;
      Double seen = run.at(frame.firstBrood + b + age, age);
      total += seen == null ? share(k) * frame.meanCatch() / rate : seen;
    }
    return total;
  }

  double exploitation(int g, int t) {
    FishYear caught = Objects.requireNonNull(frame.fitted.get(g).years().get(frame.firstYear + t));
    return Math.max(SMALLEST_SHARE, caught.total() / runIn(t));
  }

  double gamma() {
    double index =
        frame.data.surveys().values().stream().mapToDouble(Survey::index).average().orElseThrow();
    return index / (frame.meanCatch() / rate - frame.meanCatch());
  }

  /** A year of little or no fishing says nothing of its run, which starts at half the mean. */
  private double runIn(int t) {
    return Math.max(frame.totalCatch[t], frame.meanCatch() / 2) / rate;
  }
}
