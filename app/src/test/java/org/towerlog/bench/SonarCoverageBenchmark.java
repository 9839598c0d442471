package org.towerlog.bench;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.season.JointDays;
import org.towerlog.estimates.sonar.Apportionment;
import org.towerlog.estimates.sonar.Calibration;
import org.towerlog.estimates.sonar.Direction;
import org.towerlog.estimates.sonar.Fish;
import org.towerlog.estimates.sonar.LengthPrior;
import org.towerlog.estimates.sonar.Priors;
import org.towerlog.estimates.sonar.Recording;
import org.towerlog.estimates.sonar.SimulatedRiver;
import org.towerlog.estimates.sonar.SonarCounts;
import org.towerlog.estimates.sonar.SonarType;
import org.towerlog.estimates.sonar.SpeciesLengths;
import org.towerlog.estimates.sonar.SpeciesMix;
import org.towerlog.estimates.sonar.Station;

/**
 * How often the 90% interval for a season's Chinook holds the truth. Each season draws its
 * parameters from the priors and its fish from the model; the sonar reviews 20 minutes of each hour
 * and loses one hour in ten. The truth is every Chinook that passed, reviewed or not.
 */
public final class SonarCoverageBenchmark {
  static final Station STATION = new Station("bank", SonarType.ARIS, null, null);
  static final LocalDate FIRST_DAY = LocalDate.of(2025, 7, 10);

  /** Round figures, about as sure as a site with long carcass records is. */
  static final Priors PRIORS =
      new Priors(
          new SpeciesLengths(
              "chinook", new LengthPrior(650, 25, 130, 1), new LengthPrior(790, 15, 70, 1)),
          new SpeciesLengths(
              "chum", new LengthPrior(570, 15, 35, 1), new LengthPrior(540, 10, 30, 1)),
          SpeciesMix.known(205, 0, -0.2),
          Calibration.TETHERED);

  private static final int DAYS = 16;

  private SonarCoverageBenchmark() {}

  /** The argument is the number of seasons of each kind: 400 unless given. */
  public static void main(String[] args) {
    int seasons = args.length > 0 ? Integer.parseInt(args[0]) : 400;
    Priors loose =
        new Priors(
            PRIORS.first(),
            PRIORS.second(),
            new SpeciesMix(205, 0, -0.2, 1, 0.1, 0.4),
            Calibration.TETHERED);
    report("Mix exact", PRIORS, 0, seasons);
    report(
        "Mix exact, fish under 450 mm not counted", PRIORS, SonarCounts.USUAL_SHORTEST_MM, seasons);
    report("Mix uncertain", loose, 0, seasons);
  }

  private static void report(String kind, Priors priors, int shortestMm, int seasons) {
    long covered =
        IntStream.range(0, seasons).filter(seed -> covers(priors, shortestMm, seed)).count();
    System.out.printf(
        "%s: %d of %d intervals hold the truth, %.1f%% (target 85 to 95%%)%n",
        kind, covered, seasons, 100.0 * covered / seasons);
  }

  private static boolean covers(Priors priors, int shortestMm, int seed) {
    RandomGenerator random = Chains.generator(seed, 1000);
    SimulatedRiver river = new SimulatedRiver(priors, random);
    List<Recording> recordings = new ArrayList<>();
    int chinook = 0;
    for (int slot = 0; slot < 72 * DAYS; slot++) {
      LocalDateTime start = FIRST_DAY.atStartOfDay().plusMinutes(20L * slot);
      double rate =
          (0.3 + FastMath.sin(Math.PI * slot / (72 * DAYS)))
              * (1 + 0.4 * FastMath.cos(Math.PI * slot / 36));
      List<Fish> fish = new ArrayList<>();
      for (int n = new PoissonDistribution(random, rate, 1e-12, 1000).sample(); n > 0; n--) {
        boolean isChinook = river.nextIsFirst(start.getDayOfYear());
        int length = river.nextSonarLength(isChinook);
        chinook += isChinook && length >= shortestMm ? 1 : 0;
        fish.add(new Fish(start, length, Direction.UP));
      }
      if (slot % 3 == 0 && random.nextDouble() < 0.9) {
        recordings.add(new Recording(STATION.name(), start, 1200, fish));
      }
    }
    JointDays days =
        Apportionment.of(
                new SonarCounts(2025, List.of(STATION), recordings, shortestMm), priors, seed)
            .days("chinook");
    double variance = Arrays.stream(days.covariance()).mapToDouble(StatUtils::sum).sum();
    return new Estimate(StatUtils.sum(days.values()), variance).interval90().contains(chinook);
  }
}
