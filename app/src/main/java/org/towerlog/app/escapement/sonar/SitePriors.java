package org.towerlog.app.escapement.sonar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.sonar.Calibration;
import org.towerlog.estimates.sonar.CountedFish;
import org.towerlog.estimates.sonar.LengthPrior;
import org.towerlog.estimates.sonar.MixDay;
import org.towerlog.estimates.sonar.MixHistory;
import org.towerlog.estimates.sonar.Priors;
import org.towerlog.estimates.sonar.SpeciesLengths;
import org.towerlog.estimates.sonar.SpeciesMix;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SonarPlan;
import org.towerlog.ui.Words;

/**
 * The priors for a season's species split, and where they came from.
 *
 * @param lengthSources for the first species' males and females, then the second's
 * @param warnings what a reader of the estimates must know
 */
public record SitePriors(
    Priors priors, List<String> lengthSources, String mixSource, List<String> warnings) {
  private static final String DEFAULT = "the stated default";
  private static final List<String> SEXES = List.of("male", "female");

  private record MixKey(String site, int year, List<String> species, List<Integer> excluded) {}

  private record MixInputs(int year, List<MixDay> river, List<MixDay> sister) {
    SpeciesMix fit() {
      return Objects.requireNonNull(MixHistory.priorFor(year, river, sister));
    }
  }

  /** One species and sex, with its prior and where that came from. */
  public record Lengths(String fish, LengthPrior prior, String source) {}

  public List<Lengths> lengths() {
    List<Lengths> all = new ArrayList<>();
    for (SpeciesLengths one : List.of(priors.first(), priors.second())) {
      all.add(
          new Lengths(
              Words.name(one.species()) + " males", one.male(), lengthSources.get(all.size())));
      all.add(
          new Lengths(
              Words.name(one.species()) + " females", one.female(), lengthSources.get(all.size())));
    }
    return all;
  }

  /** A priors file's text, once it is known to fit the site. */
  public static String checked(Site site, InputFile file) {
    fromFile(site, file.name(), file.text());
    return file.text();
  }

  /** From a file's text, whose two species the site must count. */
  public static SitePriors fromFile(Site site, String name, String text) {
    Priors priors = PriorsFile.parse(name, text);
    priors.species().forEach(site::requireSpecies);
    return new SitePriors(priors, Collections.nCopies(4, name), name, List.of());
  }

  /** As a plan has it: from its saved file, or else from the site's own records. */
  public static SitePriors of(Workspace workspace, SonarLog log, SonarPlan plan) {
    Site site = log.site();
    if (site.species().size() < 2) {
      throw new CannotEstimate(
          site.name() + " counts one species, so its sonar fish need no splitting.");
    }
    if (plan.priors() != null) {
      try {
        return fromFile(site, "the saved priors file", plan.priors());
      } catch (Refused e) {
        throw new CannotEstimate(
            "The sonar's saved priors do not fit this site: " + e.getMessage());
      }
    }
    boolean chosen = !plan.species().isEmpty() && site.species().containsAll(plan.species());
    List<String> species = chosen ? plan.species() : site.species().subList(0, 2);
    List<SpeciesLengths> lengths = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    Set<String> defaulted = new LinkedHashSet<>();
    for (String name : species) {
      List<CarcassPriors.Sourced> sexes =
          SEXES.stream()
              .map(sex -> CarcassPriors.of(workspace, new SeasonKey(site, log.year(), name), sex))
              .toList();
      lengths.add(new SpeciesLengths(name, sexes.get(0).prior(), sexes.get(1).prior()));
      sexes.forEach(sex -> sources.add(Objects.requireNonNullElse(sex.source(), DEFAULT)));
      if (sexes.stream().anyMatch(sex -> sex.source() == null)) {
        defaulted.add(name);
      }
    }
    List<String> warnings = new ArrayList<>();
    if (!defaulted.isEmpty()) {
      warnings.add(
          "The sonar's species split uses default lengths for %s, which may not suit this river. Import carcasses to replace them."
              .formatted(String.join(" and ", defaulted)));
    }
    if (!chosen && site.species().size() > 2) {
      warnings.add(
          "The sonar takes every fish to be %s or %s. Choose another pair in its setup."
              .formatted(species.get(0), species.get(1)));
    }
    MixCounts.differences(workspace, site, species, log.year()).ifPresent(warnings::add);
    SourcedMix mix = mix(workspace, log, plan, species);
    if (mix.source().equals(DEFAULT)) {
      warnings.add(
          "The sonar's species split uses the default mix of even odds, as there are no tower counts or species mix of earlier years to go by.");
    }
    return new SitePriors(
        new Priors(lengths.get(0), lengths.get(1), mix.mix(), Calibration.TETHERED),
        sources,
        mix.source(),
        warnings);
  }

  private record SourcedMix(SpeciesMix mix, String source) {}

  /** Later years stay out, so that an old season's estimate stays as it was. */
  private static SourcedMix mix(
      Workspace workspace, SonarLog log, SonarPlan plan, List<String> species) {
    Predicate<MixDay> telling = day -> day.year() <= log.year() && day.first() + day.second() > 0;
    List<MixDay> river =
        MixCounts.of(workspace, log.site(), species, log.year()).stream()
            .filter(telling)
            .filter(day -> !plan.excludedYears().contains(day.year()))
            .toList();
    if (river.isEmpty()) {
      int middle =
          (int)
              log.counts().fish().stream()
                  .mapToInt(CountedFish::day)
                  .average()
                  .orElse(SpeciesMix.USUAL_CENTRE_DAY);
      return new SourcedMix(SpeciesMix.byDefault(middle), DEFAULT);
    }
    List<MixDay> sister =
        SisterPriors.mix(workspace, log.site(), species, log.year()).stream()
            .filter(telling)
            .toList();
    SpeciesMix mix =
        workspace
            .cache()
            .fit(
                new MixKey(log.site().id(), log.year(), species, plan.excludedYears()),
                new MixInputs(log.year(), river, sister),
                SpeciesMix.class,
                MixInputs::fit);
    String source =
        "tower counts of "
            + years(river)
            + (sister.isEmpty() ? "" : ", and " + years(sister) + " at the sister river");
    return plan.mixKnown()
        ? new SourcedMix(
            SpeciesMix.known(mix.centreDay(), mix.intercept(), mix.slope()),
            source + ", taken as exact")
        : new SourcedMix(mix, source);
  }

  private static String years(List<MixDay> days) {
    return Words.count(days.stream().map(MixDay::year).distinct().count(), "year");
  }
}
