package org.towerlog.app.features.surveys;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.sonar.Carcasses;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.composition.Composition;
import org.towerlog.estimates.composition.Group;
import org.towerlog.estimates.composition.SampledFish;
import org.towerlog.estimates.composition.Sex;
import org.towerlog.ui.Words;

/**
 * A season's carcasses, with the correction and the escapement that they are applied to.
 *
 * @param escapement null when the year has none, which leaves only shares
 */
public record SeasonSample(
    SeasonKey season,
    Composition composition,
    Correction correction,
    @Nullable AnnualEscapement escapement) {

  /** Empty when the season has no carcasses. */
  public static Optional<SeasonSample> of(Workspace workspace, SeasonKey season) {
    List<SampledFish> fish = Carcasses.sample(workspace.store(), season);
    if (fish.isEmpty()) {
      return Optional.empty();
    }
    Correction correction = Correction.of(workspace.store(), season.site(), season.species());
    AnnualEscapement run = LongSeries.escapement(workspace, season).orElse(null);
    Composition composition =
        new Composition(fish, correction.bias(), run == null ? null : run.estimate());
    return Optional.of(new SeasonSample(season, composition, correction, run));
  }

  /** Each age over both sexes, corrected; empty when too few fish were aged to tell. */
  public List<Group> byAge() {
    return composition.byAge();
  }

  /** What the figures rest on, and what a reader must know of them, in whole sentences. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(List.of(size(), correction.sentence(), run()));
    for (Sex sex : Sex.values()) {
      if (composition.aged().fish() > 0 && composition.aged(sex).fish() == 0) {
        notes.add("No " + sex.name().toLowerCase(Locale.ROOT) + " has an age.");
      }
    }
    return notes;
  }

  private String size() {
    int all = composition.all().fish();
    int sexed = composition.sex(Sex.MALE).fish() + composition.sex(Sex.FEMALE).fish();
    int target = correction.sampling().target();
    return "The sample is %s fish, %s the target of %s: %s sexed, of which %s aged."
        .formatted(
            Words.fish(all),
            all < target ? "short of" : "which meets",
            Words.fish(target),
            Words.fish(sexed),
            Words.fish(composition.aged().fish()));
  }

  private String run() {
    if (escapement == null) {
      return "There is no escapement for "
          + season.year()
          + ", so there are shares but no numbers of fish.";
    }
    return "The shares are applied to %s fish (SE %s; %s).%s"
        .formatted(
            Words.fish(escapement.estimate().value()),
            Words.fish(escapement.estimate().se()),
            escapement.method(),
            escapement.whole()
                ? ""
                : " That total cannot be given as the whole escapement, and so nor can its parts.");
  }
}
