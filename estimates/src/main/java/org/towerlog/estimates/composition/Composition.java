package org.towerlog.estimates.composition;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.Estimate;

/**
 * A run by sex and age. Sex comes from all sexed fish, and age within each sex from its aged fish,
 * so a fish with an unreadable scale still counts towards the sex ratio (eq. 16 to 29).
 */
public final class Composition {
  private final List<SampledFish> sample;
  private final @Nullable Estimate escapement;
  private final @Nullable Estimate rawFemales;
  private final @Nullable Estimate females;

  /**
   * @param escapement null when there is none, which leaves shares but no numbers of fish
   */
  public Composition(List<SampledFish> sample, CarcassBias bias, @Nullable Estimate escapement) {
    if (sample.isEmpty()) {
      throw new CannotEstimate("No fish were sampled.");
    }
    this.sample = List.copyOf(sample);
    this.escapement = escapement;
    int sexed = where(fish -> fish.sex() != null).size();
    this.rawFemales = sexed == 0 ? null : Shares.of(of(Sex.FEMALE).size(), sexed);
    this.females = rawFemales == null ? null : bias.correct(rawFemales);
  }

  /** The whole sample. */
  public Group all() {
    return counted(null, sample);
  }

  /** The fish with both a sex and an age. */
  public Group aged() {
    return counted(null, where(fish -> fish.sex() != null && fish.age() != null));
  }

  public Group aged(Sex sex) {
    return counted(sex, agedOf(sex));
  }

  /** All fish of one sex, aged or not (eq. 16 to 23). */
  public Group sex(Sex sex) {
    return group(sex, null, of(sex), null, share(sex, rawFemales), share(sex, females));
  }

  /**
   * Every fish once: for each sex its ages, youngest first, and then its unaged fish; last, the
   * unsexed. Unaged fish have no share of their own, unless none of their sex was aged. So the
   * shares add up to one.
   */
  public List<Group> bySexAndAge() {
    List<Group> groups = new ArrayList<>();
    for (Sex sex : Sex.values()) {
      List<SampledFish> aged = agedOf(sex);
      ages(aged).forEach(age -> groups.add(sexAndAge(sex, age)));
      List<SampledFish> unaged = where(fish -> fish.sex() == sex && fish.age() == null);
      if (aged.isEmpty() && females != null) {
        Group whole = sex(sex);
        if (whole.fish() > 0 || Objects.requireNonNull(whole.share()).value() > 0) {
          groups.add(whole);
        }
      } else if (!unaged.isEmpty()) {
        groups.add(counted(sex, unaged));
      }
    }
    List<SampledFish> unsexed = where(fish -> fish.sex() == null);
    if (!unsexed.isEmpty()) {
      groups.add(counted(null, unsexed));
    }
    return groups;
  }

  /** Both sexes together, youngest first. Empty if a sex that is in the run has no aged fish. */
  public List<Group> byAge() {
    if (rawFemales == null || females == null || lacksAges(Sex.MALE) || lacksAges(Sex.FEMALE)) {
      return List.of();
    }
    List<SampledFish> aged = where(fish -> fish.sex() != null && fish.age() != null);
    List<Group> groups = new ArrayList<>();
    for (Age age : ages(aged)) {
      Estimate female = withinSex(Sex.FEMALE, age);
      Estimate male = withinSex(Sex.MALE, age);
      groups.add(
          group(
              null,
              age,
              aged.stream().filter(fish -> age.equals(fish.age())).toList(),
              null,
              Shares.mix(rawFemales, female, male),
              Shares.mix(females, female, male)));
    }
    return groups;
  }

  private boolean lacksAges(Sex sex) {
    Estimate share = share(sex, females);
    return agedOf(sex).isEmpty() && (!of(sex).isEmpty() || (share != null && share.value() > 0));
  }

  /** Goodman's formula gives the same for (age x sex) x N as for eq. 29's age x (sex x N). */
  private Group sexAndAge(Sex sex, Age age) {
    Estimate within = withinSex(sex, age);
    return group(
        sex,
        age,
        where(fish -> fish.sex() == sex && age.equals(fish.age())),
        within,
        product(within, share(sex, rawFemales)),
        product(within, share(sex, females)));
  }

  private Estimate withinSex(Sex sex, Age age) {
    List<SampledFish> aged = agedOf(sex);
    int fish = (int) aged.stream().filter(one -> age.equals(one.age())).count();
    return aged.isEmpty() ? new Estimate(0, 0.0) : Shares.of(fish, aged.size());
  }

  private Group counted(@Nullable Sex sex, List<SampledFish> fish) {
    return group(sex, null, fish, null, null, null);
  }

  private Group group(
      @Nullable Sex sex,
      @Nullable Age age,
      List<SampledFish> fish,
      @Nullable Estimate withinSex,
      @Nullable Estimate rawShare,
      @Nullable Estimate share) {
    return new Group(
        sex,
        age,
        fish.size(),
        Lengths.of(fish),
        withinSex,
        rawShare,
        share,
        product(rawShare, escapement),
        product(share, escapement));
  }

  private static @Nullable Estimate share(Sex sex, @Nullable Estimate females) {
    return females == null || sex == Sex.FEMALE ? females : Shares.rest(females);
  }

  private static @Nullable Estimate product(@Nullable Estimate x, @Nullable Estimate y) {
    return x == null || y == null ? null : Shares.product(x, y);
  }

  private static List<Age> ages(List<SampledFish> fish) {
    return fish.stream()
        .map(SampledFish::age)
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .toList();
  }

  private List<SampledFish> of(Sex sex) {
    return where(fish -> fish.sex() == sex);
  }

  private List<SampledFish> agedOf(Sex sex) {
    return where(fish -> fish.sex() == sex && fish.age() != null);
  }

  private List<SampledFish> where(Predicate<SampledFish> test) {
    return sample.stream().filter(test).toList();
  }
}
