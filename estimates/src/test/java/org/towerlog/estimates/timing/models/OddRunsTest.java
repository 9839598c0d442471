package org.towerlog.estimates.timing.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.season.JointDays;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.SimulatedRuns;

/** Histories that look nothing like a run: flat, spiky, mostly zero, tiny or huge. */
class OddRunsTest {
  private static DirectDays odd(Random random, int fromYear, int toYear) {
    double scale = Math.pow(10, random.nextInt(7));
    double scatter = random.nextInt(3) * 1.5;
    double zeros = random.nextInt(3) * 0.3;
    NavigableMap<LocalDate, Double> fish = new TreeMap<>();
    for (int year = fromYear; year <= toYear; year++) {
      for (LocalDate date :
          SimulatedRuns.days(
              LocalDate.of(year, 7, 1).plusDays(random.nextInt(15)), 12 + random.nextInt(15))) {
        fish.put(
            date,
            random.nextDouble() < zeros
                ? 0
                : Math.min(2e7, Math.rint(scale * Math.exp(scatter * random.nextGaussian()))));
      }
    }
    return new DirectDays(fish);
  }

  @ParameterizedTest
  @EnumSource(names = {"CORRELATED", "RUN_CURVE", "NORMAL_CURVE_B", "NORMAL_CURVE_C"})
  void aModelGivesUsableNumbersOrAReason(Model model) {
    List<LocalDate> flood = SimulatedRuns.days(LocalDate.of(2010, 7, 16), 3);
    int answered = 0;
    for (int seed = 0; seed < (model == Model.RUN_CURVE ? 3 : 25); seed++) {
      Random random = new Random(seed * 7919L);
      Passage all = new Passage(odd(random, 2005, 2010), odd(random, 2005, 2010));
      try {
        JointDays days =
            model
                .fit(all.only(date -> date.getYear() < 2010), Model.USUAL_DAY_ONE, 1)
                .predict(all.in(2010).hiding(flood), flood, 1)
                .days();
        flood.forEach(date -> assertThat(days.on(date).value()).isBetween(0.0, 1e9));
        answered++;
      } catch (CannotEstimate e) {
        assertThat(e.getMessage()).endsWith(".");
      }
    }
    assertThat(answered).isPositive();
  }
}
