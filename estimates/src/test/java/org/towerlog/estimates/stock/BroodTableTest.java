package org.towerlog.estimates.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.stock.brood.Brood;
import org.towerlog.estimates.stock.brood.BroodTable;
import org.towerlog.estimates.stock.brood.Extrapolation;
import org.towerlog.estimates.stock.brood.RunReconstruction;
import org.towerlog.estimates.stock.brood.Scenario;

/** Expected values are worked by hand. Every aged year has 80 fish of age 4 and 20 of age 5. */
class BroodTableTest {
  private static final Scenario ALONE = new Scenario("alone", Map.of());

  private static SortedMap<Integer, FishYear> years(FishYear each) {
    SortedMap<Integer, FishYear> years = new TreeMap<>();
    IntStream.rangeClosed(2010, 2015).forEach(year -> years.put(year, each));
    return years;
  }

  private final SortedMap<Integer, FishYear> escapement =
      years(FishYear.ofAges(Map.of(4, 80.0, 5, 20.0)));

  private FishSeries run(SortedMap<Integer, FishYear> harvest, Scenario scenario) {
    return RunReconstruction.of(
        new FishSeries("escapement", escapement),
        List.of(new FishSeries("net", harvest)),
        scenario);
  }

  @Test
  void anUnagedHarvestTakesTheEscapementsAgesAndItsShare() {
    FishSeries run = run(years(FishYear.unaged(200)), new Scenario("quarter", Map.of("net", 0.25)));
    assertThat(run.years().get(2012).byAge()).containsOnly(entry(4, 120.0), entry(5, 30.0));
  }

  @Test
  void anUnagedEscapementTakesTheMeanAgesAndIsMarked() {
    escapement.put(2012, FishYear.unaged(1000));
    FishYear year = run(years(FishYear.unaged(0)), ALONE).years().get(2012);
    assertThat(year.byAge().get(4)).isCloseTo(800, within(1e-9));
    assertThat(year.sampled()).isFalse();
  }

  @Test
  void aYearWithNoHarvestFigureIsUnknownAndNotZero() {
    SortedMap<Integer, FishYear> harvest = years(FishYear.unaged(100));
    harvest.remove(2012);
    BroodTable table = BroodTable.of(run(harvest, ALONE), Extrapolation.STANDARD);
    Map<Integer, Brood> broods =
        table.broods().stream().collect(Collectors.toMap(Brood::year, b -> b));
    // Brood 2007 lacks its age 5, a fifth of a brood; brood 2008 lacks its age 4, four fifths.
    assertThat(broods.get(2007).status()).isEqualTo(Brood.Status.EXTRAPOLATED);
    assertThat(broods.get(2007).recruits()).isCloseTo(200, within(1e-9));
    assertThat(broods.get(2008).recruits()).isNull();
    assertThat(table.against(Map.of(2007, 50.0, 2008, 60.0)))
        .extracting(SpawnerRecruit::broodYear)
        .containsExactly(2007);
  }

  @Test
  void aLimitOfZeroExtrapolatesNothing() {
    BroodTable table =
        BroodTable.of(
            run(years(FishYear.unaged(0)), ALONE),
            new Extrapolation(Extrapolation.Basis.MEAN_RUN, 0));
    assertThat(table.broods())
        .extracting(Brood::status)
        .containsOnly(Brood.Status.COMPLETE, Brood.Status.INCOMPLETE);
  }

  @Test
  void aShareOfAnUnknownFisheryIsRefused() {
    assertThatThrownBy(() -> run(years(FishYear.unaged(1)), new Scenario("x", Map.of("nets", 0.5))))
        .hasMessageContaining("'nets'")
        .hasMessageContaining("The fisheries are: net.");
  }
}
