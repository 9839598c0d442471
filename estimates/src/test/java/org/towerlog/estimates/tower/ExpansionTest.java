package org.towerlog.estimates.tower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.Estimate;

/** Expected values are worked by hand, in the comments. */
class ExpansionTest {
  private static final double X = Double.NaN;
  private static final LocalDate DAY = LocalDate.of(2024, 7, 10);

  private static double[] day(double... first) {
    double[] hours = new double[24];
    Arrays.fill(hours, X);
    System.arraycopy(first, 0, hours, 0, first.length);
    return hours;
  }

  // Shift 1: m = 4, Y = 6 * 10 = 60, squares 4 + 1 + 4 = 9. Shift 2: m = 4, Y = 6 * 4 = 24, none.
  private static final double[] TWO_SHIFTS = day(1, 3, X, 2, 4, X, X, X, 1, 1, 1, 1);

  @Test
  void twoShiftsExpandWithBothTermsOfTheVariance() {
    Estimate day = Expansion.of(TWO_SHIFTS, Design.STANDARD, Rules.PUBLISHED).estimate();
    // Between: (1/3) * 9 * 648 / 2 = 972. Within: 1.5 * (5/6) * 576 * 1.5 / 4 = 270.
    assertThat(day.value()).isEqualTo(126);
    assertThat(day.variance()).isCloseTo(1242, within(1e-9));
  }

  @Test
  void theAgencyLeavesOutADifferenceAcrossAMissingHour() {
    // Squares 4 + 4 = 8, so within is 240.
    assertThat(Expansion.of(TWO_SHIFTS, Design.STANDARD, Rules.AGENCY).estimate().variance())
        .isCloseTo(1212, within(1e-9));
  }

  @Test
  void threeCountsDoNotMakeAShift() {
    assertThat(Expansion.of(day(5, 5, 5), Design.STANDARD, Rules.PUBLISHED).estimate()).isNull();
  }

  @Test
  void aOneShiftDayBorrowsTheMeanCvAndHasNoSeUntilThereIsOne() {
    var hours = new TreeMap<>(Map.of(DAY, day(-1, -1, 0, 0)));
    assertThat(TowerDays.of(hours, Design.STANDARD, Rules.PUBLISHED).oneShift().get(DAY))
        .isEqualTo(new Estimate(-36, null));

    hours.put(DAY.plusDays(1), TWO_SHIFTS);
    assertThat(TowerDays.of(hours, Design.STANDARD, Rules.PUBLISHED).oneShift().get(DAY).se())
        .isCloseTo(36 * Math.sqrt(1242) / 126, within(1e-9));
    assertThat(TowerDays.of(hours, Design.STANDARD, Rules.AGENCY).oneShift()).isEmpty();
  }

  @Test
  void aCountCutShortIsScaledOnlyFromHalfAPeriod() {
    assertThat(Design.STANDARD.scaled(3, 10)).isEqualTo(6);
    assertThat(Design.STANDARD.scaled(3, 9.9)).isNaN();
  }

  @Test
  void wholeSeasonVariancesFollowTheirContrasts() {
    var hours = new TreeMap<>(Map.of(DAY, day(X, 2, 0, 4, 0, 2)));
    Design tenMinutes = new Design(3, 10);
    // P = 30, so the factor is 900 * (5/6) / 5 = 150. V2: s2 = 40 / 8. V5: c = 6, s2 = 36 / 3.5.
    assertThat(SeasonVariance.V2.total(hours, tenMinutes).value()).isEqualTo(48);
    assertThat(SeasonVariance.V2.total(hours, tenMinutes).variance()).isCloseTo(750, within(1e-9));
    assertThat(SeasonVariance.V5.total(hours, tenMinutes).variance())
        .isCloseTo(150 * 36 / 3.5, within(1e-9));
  }

  @Test
  void wholeSeasonVariancesNameTheFirstGap() {
    var hours = new TreeMap<>(Map.of(DAY, TWO_SHIFTS));
    assertThatThrownBy(() -> SeasonVariance.V2.total(hours, Design.STANDARD))
        .isInstanceOf(CannotEstimate.class)
        .hasMessageContaining("2024-07-10 at 02:00");
  }

  @Property(seed = "1", tries = 300)
  void aMissingHourNeverActsAsAZero(
      @ForAll @IntRange(min = 1, max = 500) int fish,
      @ForAll @Size(max = 20) Set<@IntRange(max = 23) Integer> missing) {
    double[] hours = new double[24];
    Arrays.setAll(hours, hour -> missing.contains(hour) ? X : fish);
    Estimate day = Expansion.of(hours, Design.STANDARD, Rules.PUBLISHED).estimate();
    Assume.that(day != null);
    assertThat(day.value()).isCloseTo(72.0 * fish, within(1e-6));
  }
}
