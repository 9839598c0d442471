package org.towerlog.app.features.stock.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.inputs.YearList;
import org.towerlog.app.platform.web.Values;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.estimates.stock.SpawnerRecruit;
import org.towerlog.estimates.stock.ricker.Autocorrelation;
import org.towerlog.estimates.stock.ricker.Contrast;
import org.towerlog.estimates.stock.ricker.GoalRange;
import org.towerlog.estimates.stock.ricker.RickerBootstrap;
import org.towerlog.estimates.stock.ricker.RickerFit;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Goal;
import org.towerlog.ui.Words;

/** The Ricker fit of one scenario, with its bootstrap, its checks and the goal that follows. */
public record GoalAnalysis(
    Study study,
    Returns returns,
    RickerFit fit,
    RickerBootstrap bootstrap,
    Contrast contrast,
    List<Autocorrelation> lags) {
  private static final int PROFILE_STEPS = 100;
  private static final int FEW_BROODS = 10;
  private static final double MANY_DROPPED = 0.005;
  private static final double POOR_CONTRAST = 4;
  private static final double LARGE_MEASUREMENT_SHARE = 0.25;

  /** A scenario's analysis, or else the reason that it has none. */
  public record Attempt(Returns returns, @Nullable GoalAnalysis goal, @Nullable String failure) {}

  /** One escapement's mean yield, and its chances of 70%, 80% and 90% of the maximum. */
  public record ProfilePoint(
      double spawners, double yield, double chance70, double chance80, double chance90) {}

  /** Of the chosen scenario. */
  public static GoalAnalysis of(Study study) {
    return of(study, Returns.chosen(study, Returns.all(study)));
  }

  public static GoalAnalysis of(Study study, Returns returns) {
    if (returns.spawners().isEmpty()) {
      throw new CannotEstimate(
          "This stock has no escapements to set its returns against. The catch-age model can estimate them from catches and an index.");
    }
    Set<Integer> leftOut =
        study.items(Choice.LEAVE_OUT, Values::whole).stream().collect(Collectors.toSet());
    int first = study.whole(Choice.FROM, 0);
    int last = study.whole(Choice.TO, Integer.MAX_VALUE);
    List<SpawnerRecruit> broods =
        returns.pairs().stream()
            .filter(
                b ->
                    b.broodYear() >= first
                        && b.broodYear() <= last
                        && !leftOut.contains(b.broodYear()))
            .toList();
    RickerFit fit =
        study.females() ? RickerFit.ofFemales(broods, femaleShare(study)) : RickerFit.of(broods);
    return new GoalAnalysis(
        study,
        returns,
        fit,
        RickerBootstrap.of(fit, study.whole(Choice.DRAWS), study.seed()),
        Contrast.of(fit.broods(), study.stock().escapements().cvs()),
        Autocorrelation.of(fit.residuals()));
  }

  public static List<Attempt> sideBySide(Study study, List<Returns> all) {
    List<Attempt> attempts = new ArrayList<>();
    for (Returns returns : all) {
      try {
        attempts.add(new Attempt(returns, of(study, returns), null));
      } catch (CannotEstimate e) {
        attempts.add(new Attempt(returns, null, e.getMessage()));
      }
    }
    return attempts;
  }

  public GoalRange goal() {
    return GoalRange.around(fit.sMsy());
  }

  /** The years of escapement, fitted or not, that stand so against the goal. */
  public List<Integer> years(GoalStatus status) {
    return goal().years(status, returns.spawners());
  }

  /** From no spawners to those that only replace themselves. */
  public List<ProfilePoint> profile() {
    double[] spawners =
        IntStream.rangeClosed(0, PROFILE_STEPS)
            .mapToDouble(i -> fit.replacement() * i / PROFILE_STEPS)
            .toArray();
    double[] at70 = bootstrap.yieldProfile(spawners, 0.7);
    double[] at80 = bootstrap.yieldProfile(spawners, 0.8);
    double[] at90 = bootstrap.yieldProfile(spawners, 0.9);
    return IntStream.range(0, spawners.length)
        .mapToObj(
            i ->
                new ProfilePoint(
                    spawners[i], fit.meanAt(spawners[i]).yield(), at70[i], at80[i], at90[i]))
        .toList();
  }

  /** The range as a site's goal. A site counts both sexes, so a goal for females cannot be one. */
  public Goal siteGoal() {
    if (study.females()) {
      throw new Refused("A site's goal counts both sexes. Fit total spawners to adopt a goal.");
    }
    return new Goal(Math.round(goal().range().lower()), Math.round(goal().range().upper()));
  }

  /** How the goal was reached, in a line for the history. */
  public String basis() {
    return "Ricker fit of %s, %s, broods %s: S_MSY %s"
        .formatted(
            study.stock().name(),
            returns.name(),
            YearList.of(fit.residuals().keySet()),
            Words.fish(fit.sMsy()));
  }

  /** The reasons to doubt the result. */
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>(returns.cautions(study));
    if (fit.broods().size() < FEW_BROODS) {
      cautions.add(
          "Only "
              + fit.broods().size()
              + " brood years were fitted, so one more could move the goal a long way.");
    }
    if (contrast.ratio() < POOR_CONTRAST) {
      cautions.add(
          "The largest escapement is only "
              + Words.number(contrast.ratio(), 1)
              + " times the smallest. Under 4, S_MSY is poorly estimated.");
    }
    if (fit.pValue() > 0.05) {
      cautions.add(
          "The evidence of density dependence is weak (p = "
              + Words.number(fit.pValue(), 2)
              + ").");
    }
    DoubleSummaryStatistics seen =
        fit.broods().stream().mapToDouble(SpawnerRecruit::spawners).summaryStatistics();
    if (fit.sMsy() > seen.getMax() || fit.sMsy() < seen.getMin()) {
      cautions.add(
          "S_MSY lies outside the escapements that were fitted, "
              + Words.range(seen.getMin(), seen.getMax())
              + ".");
    }
    Double measurement = contrast.measurementShare();
    if (measurement != null && measurement > LARGE_MEASUREMENT_SHARE) {
      cautions.add(
          "Measurement error is "
              + Words.percent(measurement)
              + " of the variation in spawners, which biases the fit.");
    }
    if (!lags.isEmpty() && lags.get(0).significant()) {
      cautions.add("One year's residual foretells the next, so the interval is too narrow.");
    }
    if (bootstrap.dropped() >= MANY_DROPPED * bootstrap.draws()) {
      cautions.add(
          "%s of %s bootstrap draws showed no density dependence, and were left out of the interval."
              .formatted(Words.fish(bootstrap.dropped()), Words.fish(bootstrap.draws())));
    }
    return cautions;
  }

  private static double femaleShare(Study study) {
    Double given = study.optionalNumber(Choice.FEMALE_SHARE);
    return given != null
        ? given
        : study.stock().escapements().femaleShares().values().stream()
            .mapToDouble(share -> share)
            .average()
            .orElseThrow(
                () ->
                    new Refused(
                        "female-share",
                        "is needed: the share of recruits that are female, such as 0.5."));
  }
}
