package org.towerlog.estimates.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.Estimate;
import org.towerlog.testing.Shared;

class CompositionTest {
  private static final CarcassBias SALCHA = new CarcassBias(0.867, 0.030);
  private static final Estimate RUN = new Estimate(4195, 205.0 * 205);

  private static List<SampledFish> sample2017(String site) {
    List<SampledFish> fish = new ArrayList<>();
    for (var row : Shared.rows("published/matter-tyers-2020/carcass-samples-2017.csv")) {
      if (row.get("site").equals(site)) {
        Sex sex = Sex.valueOf(row.get("sex").toUpperCase(Locale.ROOT));
        fish.addAll(fish(Integer.parseInt(row.get("fish")), sex, row.get("age")));
      }
    }
    return fish;
  }

  private static List<SampledFish> fish(int n, Sex sex, String age) {
    return Collections.nCopies(n, new SampledFish(sex, Age.parse(age).orElse(null), null));
  }

  @SafeVarargs
  private static List<SampledFish> join(List<SampledFish>... parts) {
    List<SampledFish> all = new ArrayList<>();
    for (List<SampledFish> part : parts) {
      all.addAll(part);
    }
    return all;
  }

  @Test
  void theSalchaIn2017HasThePublishedSexes() {
    Composition salcha = new Composition(sample2017("salcha"), SALCHA, RUN);
    Group females = salcha.sex(Sex.FEMALE);
    assertThat(females.share().value()).isCloseTo(0.353, within(0.0005));
    assertThat(females.share().se()).isCloseTo(0.073, within(0.0005));
    assertThat(females.escapement().value()).isCloseTo(1479, within(0.5));
    assertThat(salcha.sex(Sex.MALE).escapement().value()).isCloseTo(2716, within(0.5));
  }

  @Test
  void theChenaIn2017HasItsFemaleShare() {
    Group females =
        new Composition(sample2017("chena"), new CarcassBias(0.708, 0.018), null).sex(Sex.FEMALE);
    assertThat(females.share().value()).isCloseTo(0.325, within(0.0005));
    assertThat(females.share().se()).isCloseTo(0.064, within(0.0005));
    assertThat(females.escapement()).isNull();
  }

  /** Expected values: eq. 16 to 29 in their printed order, worked in R. */
  @Test
  void escapementByAgeFollowsGoodmansFormula() {
    Group group =
        new Composition(sample2017("salcha"), SALCHA, RUN)
            .bySexAndAge().stream()
                .filter(g -> g.sex() == Sex.FEMALE && new Age(1, 4).equals(g.age()))
                .findFirst()
                .orElseThrow();
    assertThat(group.escapement().value()).isCloseTo(640.5484, within(1e-4));
    assertThat(group.escapement().se()).isCloseTo(145.3072, within(1e-4));
  }

  @Test
  void everyFishIsListedOnceAndTheSharesAddUpToOne() {
    List<SampledFish> sample =
        join(
            fish(3, Sex.MALE, "1.3"),
            fish(1, Sex.MALE, "1.2"),
            fish(2, Sex.MALE, ""),
            fish(4, Sex.FEMALE, ""),
            fish(5, null, "1.3"));
    Composition composition = new Composition(sample, CarcassBias.NONE, RUN);
    assertThat(composition.bySexAndAge())
        .extracting(
            Group::fish, g -> g.share() == null ? null : Math.round(g.share().value() * 100))
        .containsExactly(
            tuple(1, 15L), tuple(3, 45L), tuple(2, null), tuple(4, 40L), tuple(5, null));
    assertThat(composition.byAge()).isEmpty();
  }

  /** The spread of many samples is the reference for the variance, which no report prints. */
  @Test
  void theVarianceOfAnAgeOverBothSexesMatchesRepeatedSampling() {
    Random random = new Random(1);
    int repeats = 4000;
    double squares = 0;
    double variances = 0;
    for (int i = 0; i < repeats; i++) {
      List<SampledFish> sample = new ArrayList<>();
      for (int j = 0; j < 80; j++) {
        boolean female = random.nextDouble() < 0.4;
        Age age = new Age(1, random.nextDouble() < (female ? 0.2 : 0.8) ? 3 : 4);
        sample.add(new SampledFish(female ? Sex.FEMALE : Sex.MALE, j < 60 ? age : null, null));
      }
      Estimate share = new Composition(sample, CarcassBias.NONE, null).byAge().get(0).share();
      squares += Math.pow(share.value() - (0.4 * 0.2 + 0.6 * 0.8), 2);
      variances += share.variance();
    }
    assertThat(variances / squares).isCloseTo(1, within(0.07));
  }

  @Test
  void oneFishHasALengthButNoStandardError() {
    Group only =
        new Composition(List.of(new SampledFish(Sex.MALE, new Age(1, 2), 600.0)), SALCHA, RUN)
            .bySexAndAge()
            .get(0);
    assertThat(only.lengths().mean()).isEqualTo(new Estimate(600, null));
    assertThat(only.escapement()).isEqualTo(new Estimate(4195, null));
  }

  @Test
  void aCorrectionCannotMakeMoreThanAllFishFemale() {
    assertThatThrownBy(() -> new Composition(fish(9, Sex.FEMALE, ""), new CarcassBias(1.2, 0), RUN))
        .isInstanceOf(CannotEstimate.class);
  }

  @Test
  void agesSortByTotalYears() {
    assertThat(Stream.of("1.4", "2.2", "1.3", "0.3").map(a -> Age.parse(a).orElseThrow()).sorted())
        .extracting(Age::toString, Age::years)
        .containsExactly(tuple("0.3", 4), tuple("1.3", 5), tuple("2.2", 5), tuple("1.4", 6));
  }

  @Test
  void theUsualTargetIsThePublishedOne() {
    assertThat(SampleTarget.USUAL).isEqualTo(417);
  }
}
