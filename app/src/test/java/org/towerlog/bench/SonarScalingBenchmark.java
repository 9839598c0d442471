package org.towerlog.bench;

import static org.towerlog.bench.SonarCoverageBenchmark.FIRST_DAY;
import static org.towerlog.bench.SonarCoverageBenchmark.PRIORS;
import static org.towerlog.bench.SonarCoverageBenchmark.STATION;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.sonar.Apportionment;
import org.towerlog.estimates.sonar.Direction;
import org.towerlog.estimates.sonar.Fish;
import org.towerlog.estimates.sonar.Recording;
import org.towerlog.estimates.sonar.SimulatedRiver;
import org.towerlog.estimates.sonar.SonarCounts;

/** Processor time from recordings to daily estimates, for 1,000 to 100,000 fish in 40 days. */
public final class SonarScalingBenchmark {
  private static final int HOURS = 40 * 24;

  private SonarScalingBenchmark() {}

  public static void main(String[] args) {
    seconds(1000);
    double baseline = 0;
    for (int fish : new int[] {1000, 10_000, 100_000}) {
      double seconds = seconds(fish);
      baseline = baseline == 0 ? seconds : baseline;
      System.out.printf(
          "%,d fish: %.2f s, %.1f times the time for 1,000 (target: at most %d)%n",
          fish, seconds, seconds / baseline, fish / 1000);
    }
  }

  private static double seconds(int fish) {
    SimulatedRiver river = new SimulatedRiver(PRIORS, Chains.generator(1, 1000));
    List<Recording> recordings = new ArrayList<>();
    for (int hour = 0; hour < HOURS; hour++) {
      LocalDateTime start = FIRST_DAY.atStartOfDay().plusHours(hour);
      List<Fish> seen = new ArrayList<>();
      for (int i = hour; i < fish; i += HOURS) {
        seen.add(
            new Fish(
                start.plusSeconds(i / HOURS),
                river.nextSonarLength(river.nextIsFirst(start.getDayOfYear())),
                Direction.UP));
      }
      recordings.add(new Recording(STATION.name(), start, 1200, seen));
    }
    double before = processorSeconds();
    Apportionment split =
        Apportionment.of(new SonarCounts(2025, List.of(STATION), recordings, 0), PRIORS, 1);
    double seconds = processorSeconds() - before;
    System.out.println("  " + split.mixture().draws().convergence().verdict());
    return seconds;
  }

  /** Of this process: all threads, the compiler's and the collector's too. */
  static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
  }
}
