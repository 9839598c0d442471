package org.towerlog.estimates.timing.normalcurve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.timing.AgencyHistory;
import org.towerlog.estimates.timing.Diagnostic;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.Prediction;
import org.towerlog.estimates.timing.SimulatedRuns;

class NormalCurveTest {
  private static final List<LocalDate> FLOOD = SimulatedRuns.days(LocalDate.of(2002, 7, 4), 11);

  private static Diagnostic figure(Prediction prediction, String name) {
    return prediction.diagnostics().stream()
        .filter(d -> d.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void modelBOnSalcha2002MatchesAnIndependentFit() {
    Prediction fit =
        new NormalCurve(false).predict(AgencyHistory.salcha("King").in(2002), FLOOD, 1);
    assertThat(figure(fit, "counts fitted").value()).isEqualTo(14);
    assertThat(figure(fit, "E").value()).isCloseTo(9116, within(1.0));
    assertThat(figure(fit, "E").se()).isCloseTo(1400, within(10.0));
    assertThat(figure(fit, "M").value()).isCloseTo(196.2, within(0.05));
    assertThat(figure(fit, "S").value()).isCloseTo(7.3, within(0.05));
  }

  /** Mueter printed E = 8,850 (SE 1,492) and a mean peak on day 200, from slightly other counts. */
  @Test
  void modelCOnMuetersYearsComesNearWhatHePrinted() {
    Passage salcha = AgencyHistory.salcha("King");
    Prediction fit =
        PooledNormalCurve.fit(salcha.only(date -> date.getYear() < 2002 && date.getYear() != 1996))
            .predict(salcha.in(2002), FLOOD, 1);
    assertThat(figure(fit, "E").value()).isCloseTo(8850, withinPercentage(5));
    assertThat(figure(fit, "E").se()).isCloseTo(1492, withinPercentage(5));
    assertThat(figure(fit, "mean M over years").value()).isCloseTo(200, within(0.5));
  }

  @Test
  void modelARecoversASimulatedRunFromItsShiftsAndKeepsAShiftThatWasCounted() {
    Random random = new Random(1);
    Map<LocalDate, double[]> shifts = new TreeMap<>();
    for (LocalDate date : SimulatedRuns.days(LocalDate.of(2002, 6, 25), 45)) {
      double[] day = new double[3];
      Arrays.setAll(
          day,
          s ->
              Math.rint(
                  3000
                      * new NormalDistribution(null, 196, 7)
                          .density(date.getDayOfYear() + (s - 1) / 3.0)
                      * (1 + 0.2 * random.nextGaussian())));
      shifts.put(date, day);
    }
    double counted = shifts.get(FLOOD.get(5))[1];
    Passage season = new Passage(DirectDays.NONE, DirectDays.NONE, shifts);
    Prediction fit = new NormalCurve(true).predict(season.hiding(FLOOD), FLOOD, 1);
    assertThat(figure(fit, "E").value()).isCloseTo(9000, withinPercentage(5));
    assertThat(figure(fit, "M").value()).isCloseTo(196, within(0.3));
    double hidden = FLOOD.stream().flatMapToDouble(date -> Arrays.stream(shifts.get(date))).sum();
    assertThat(fit.sum().interval(90).contains(hidden)).isTrue();

    shifts.put(FLOOD.get(5), new double[] {0, counted, 0});
    Prediction kept =
        new NormalCurve(true)
            .predict(
                new Passage(DirectDays.NONE, DirectDays.NONE, shifts), List.of(FLOOD.get(5)), 1);
    assertThat(kept.sum().percentile(1)).isCloseTo(counted, within(1e-6));
  }

  @Test
  void aRunThatIsStillRisingIsRefused() {
    NavigableMap<LocalDate, Double> rising = new TreeMap<>();
    for (int d = 0; d < 12; d++) {
      rising.put(
          LocalDate.of(2002, 6, 20).plusDays(d), 10 * Math.pow(1.4, d) * (d % 3 == 0 ? 1.2 : 0.9));
    }
    Passage season = new Passage(new DirectDays(rising), DirectDays.NONE);
    assertThatThrownBy(() -> new NormalCurve(false).predict(season, FLOOD, 1))
        .isInstanceOf(CannotEstimate.class)
        .hasMessageContaining("both sides of the run's peak");
  }

  @Test
  void missingCountsAreRefusedWithWhatIsNeeded() {
    Passage nothing = new Passage(DirectDays.NONE, DirectDays.NONE);
    assertThatThrownBy(() -> new NormalCurve(false).predict(nothing, FLOOD, 1))
        .hasMessageContaining("needs 10 counted days");
    assertThatThrownBy(() -> new NormalCurve(true).predict(nothing, FLOOD, 1))
        .hasMessageContaining("hourly tower counts");
  }
}
