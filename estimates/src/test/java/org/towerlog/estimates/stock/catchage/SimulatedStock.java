package org.towerlog.estimates.stock.catchage;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.FishYear;

/** A made-up stock of ages 2 to 6 with two fisheries, projected without the code under test. */
final class SimulatedStock {
  static final int FIRST = 2001;
  static final int LAST = 2030;
  static final double ALPHA = 6;
  static final double BETA = 2e-5;
  static final double GAMMA = 0.2;

  final Map<Integer, Double> returns = new TreeMap<>();
  final Map<Integer, Double> escapements = new TreeMap<>();
  final Map<Integer, Double> ageFourShares = new TreeMap<>();
  final CatchAgeData data;

  /**
   * Projects the stock.
   *
   * @param noise the SD of the error in the square root of each catch and index
   */
  SimulatedStock(DoubleUnaryOperator curve, boolean maturityVaries, double noise, long seed) {
    RandomGenerator random = new MersenneTwister(seed);
    double[] first = {80_000, 60_000, 80_000, 120_000, 50_000, 95_000};
    for (int brood = FIRST - 6; brood <= LAST; brood++) {
      // Broods 1997 to 2026 are seen at age 4. Theirs alternate about the others' share of 0.5.
      boolean own = maturityVaries && brood >= FIRST - 4 && brood <= LAST - 4;
      ageFourShares.put(brood, own ? 0.5 + (brood % 2 == 0 ? 0.15 : -0.15) : 0.5);
      if (brood < FIRST) {
        returns.put(brood, first[brood - FIRST + 6]);
      }
    }
    DoubleUnaryOperator observe =
        fish -> Math.pow(Math.sqrt(fish) + noise * random.nextGaussian(), 2);
    SortedMap<Integer, FishYear> net = new TreeMap<>();
    SortedMap<Integer, FishYear> rod = new TreeMap<>();
    SortedMap<Integer, Survey> surveys = new TreeMap<>();
    for (int year = FIRST; year <= LAST; year++) {
      double netRate = 0.15 + 0.5 * random.nextDouble();
      double rodRate = 0.03 + 0.12 * random.nextDouble();
      Map<Integer, Double> netted = new TreeMap<>();
      Map<Integer, Double> hooked = new TreeMap<>();
      double spawners = 0;
      for (int age = 2; age <= 6; age++) {
        double four = ageFourShares.get(year - age);
        double fish =
            returns.get(year - age) * new double[] {0.04, 0.11, four, 0.8 - four, 0.05}[age - 2];
        double selected = fish * new double[] {0.3, 0.7, 1, 1, 1}[age - 2];
        netted.put(age, observe.applyAsDouble(selected * netRate));
        hooked.put(age, observe.applyAsDouble(selected * rodRate));
        spawners += fish - selected * (netRate + rodRate);
      }
      net.put(year, FishYear.ofAges(netted));
      rod.put(year, FishYear.ofAges(hooked));
      escapements.put(year, spawners);
      returns.put(year, curve.applyAsDouble(spawners));
      if (year % 7 != 0) {
        surveys.put(year, new Survey(observe.applyAsDouble(GAMMA * spawners), 1));
      }
    }
    data =
        new CatchAgeData(List.of(new FishSeries("net", net), new FishSeries("rod", rod)), surveys);
  }

  static double ricker(double spawners) {
    return ALPHA * spawners * Math.exp(-BETA * spawners);
  }

  static double bevertonHolt(double spawners) {
    return ALPHA * spawners / (1 + BETA * spawners);
  }
}
