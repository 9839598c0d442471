package org.towerlog.estimates.timing.remainder;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Shares a number of fish among the days asked for, as an earlier year shared its own. The year and
 * its shift are drawn by how like it the run would then be, so a draw with many fish to come takes
 * the days of a late year.
 */
final class Analogues {
  private static final double FADING_DAYS = 5;

  private record Analogue(double weight, double passed, double recent, double[] shares) {}

  private final Split known;
  private final List<Analogue> analogues = new ArrayList<>();

  Analogues(List<PastRun> runs, Days days, Weights weights) {
    known = days.known();
    double[] fading = MathArrays.normalizeArray(days.fading(FADING_DAYS), 1);
    for (int k = 0; k < runs.size(); k++) {
      for (int later : Timing.SHIFTS) {
        Split split = days.split(runs.get(k), later);
        // A year that was over by now has no days to lend, and the season's own fade away instead.
        double lacking = Math.max(0, Split.REST_FLOOR * split.total() + 1 - split.rest());
        double[] fish =
            MathArrays.ebeAdd(days.asked(runs.get(k), later), MathArrays.scale(lacking, fading));
        analogues.add(
            new Analogue(
                weights.each()[k],
                split.passedRatio(),
                split.recentRatio(),
                MathArrays.scale(1 / StatUtils.sum(fish), fish)));
      }
    }
  }

  double[] share(double fish, RandomGenerator random) {
    Split run = known.withRest(fish);
    double passed = run.passedRatio();
    double recent = run.recentRatio();
    double[] upTo = new double[analogues.size()];
    double sum = 0;
    for (int i = 0; i < upTo.length; i++) {
      Analogue analogue = analogues.get(i);
      double x = passed - analogue.passed();
      double y = recent - analogue.recent();
      double t = 1 + x * x + y * y;
      sum += analogue.weight() / (t * t);
      upTo[i] = sum;
    }
    double wanted = sum * random.nextDouble();
    int chosen = 0;
    while (chosen < upTo.length - 1 && upTo[chosen] < wanted) {
      chosen++;
    }
    return MathArrays.scale(fish, analogues.get(chosen).shares());
  }
}
