package org.towerlog.app.features.sonar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.towerlog.app.escapement.sonar.SitePriors;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.escapement.sonar.Split;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.season.JointDays;
import org.towerlog.estimates.sonar.Priors;
import org.towerlog.estimates.sonar.SpeciesMix;
import org.towerlog.store.sonar.SonarPlan;

/**
 * The species split under one choice of mix, to show how the answer moves with it.
 *
 * @param fish how many of the counted fish are of the first species
 * @param sonarDays that species' total over the days on which the sonar has an estimate
 */
public record MixChoice(
    String choice, String species, SpeciesMix mix, Estimate fish, Estimate sonarDays) {

  /** With all years and without the ones given, each with the mix refined by lengths and exact. */
  public static List<MixChoice> compare(Workspace workspace, SonarLog log, List<Integer> years) {
    List<MixChoice> choices = new ArrayList<>();
    for (List<Integer> excluded : List.of(List.<Integer>of(), years)) {
      for (boolean known : List.of(false, true)) {
        SonarPlan plan =
            new SonarPlan(
                log.year(), log.plan().shortestMm(), log.plan().species(), excluded, known, null);
        Priors priors = SitePriors.of(workspace, log, plan).priors();
        if (priors.mix().known() == known) {
          Split.Share share =
              Split.under(workspace, log, priors, Chains.DEFAULT_SEED).shares().get(0);
          choices.add(
              new MixChoice(
                  words(plan), share.species(), priors.mix(), share.fish(), total(share.days())));
        }
      }
    }
    return choices;
  }

  /** The years to try leaving out when none are named: the plan's, or else the season's own. */
  public static List<Integer> usualYears(SonarLog log) {
    return log.plan().excludedYears().isEmpty() ? List.of(log.year()) : log.plan().excludedYears();
  }

  private static String words(SonarPlan plan) {
    String years =
        plan.excludedYears().stream().map(String::valueOf).collect(Collectors.joining(", "));
    return (years.isEmpty() ? "All years" : "Without " + years)
        + (plan.mixKnown() ? ", taken as exact" : "");
  }

  private static Estimate total(JointDays days) {
    return new Estimate(
        Arrays.stream(days.values()).sum(),
        Math.max(0, Arrays.stream(days.covariance()).flatMapToDouble(Arrays::stream).sum()));
  }
}
