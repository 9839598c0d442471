package org.towerlog.app.features.stock.analysis;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.stock.brood.Extrapolation;
import org.towerlog.estimates.stock.catchage.Approach;
import org.towerlog.estimates.stock.catchage.Constraints;
import org.towerlog.estimates.stock.catchage.Curve;
import org.towerlog.estimates.stock.catchage.Weights;
import org.towerlog.estimates.stock.ricker.RickerBootstrap;

/**
 * What a user may choose in a study. The commands' options and the pages' fields are made from
 * these.
 */
@SuppressWarnings("ImmutableEnumChecker") // The usual values are numbers and enums.
public enum Choice {
  SHARES(
      String[].class,
      "FISHERY=SHARE,...",
      null,
      "Harvest shares",
      "A scenario: the stock's share of each mixed-stock harvest, such as lower=0.5,upper=15% or lower=sonar. Repeat it for more scenarios."),
  SCENARIO(Integer.class, "N", null, "Scenario", "Which scenario to use, from 1."),
  SPAWNERS(Study.Spawners.class, "total|female", Study.Spawners.TOTAL, "Spawners", ""),
  EXTRAPOLATE(
      String.class,
      "brood-share|mean-run",
      Extrapolation.STANDARD.basis(),
      "Fill a brood's missing ages",
      ""),
  EXTRAPOLATE_LIMIT(
      Double.class,
      "SHARE",
      Extrapolation.STANDARD.limit(),
      "Most that may be filled",
      "As a share of an average brood."),
  EXPLOITATION(
      Double.class,
      "RATE",
      null,
      "Exploitation rate",
      "Assumed for the main fishery when there are no escapements, such as 0.55."),
  FEMALE_SHARE(
      Double.class,
      "SHARE",
      null,
      "Female share of recruits",
      "For female spawners. Without it, the escapements' mean."),
  FROM(Integer.class, "YEAR", null, "First brood year", ""),
  TO(Integer.class, "YEAR", null, "Last brood year", ""),
  LEAVE_OUT(int[].class, "YEAR", null, "Brood years to leave out", "Such as 1996,2003."),
  APPROACH(
      Approach.class,
      "I|II|III|IV",
      Approach.II,
      "Approach",
      "Fit the main fishery (I), all pooled (II), each fishery (III), or all pooled with maturity by brood (IV)."),
  CURVE(String.class, "ricker|beverton-holt", Curve.RICKER, "Curve", ""),
  MAIN_FISHERY(String.class, "NAME", null, "Main fishery", "Without it, the largest."),
  FULL_AGE(
      Integer.class,
      "AGE",
      null,
      "First fully selected age",
      "Without it, the younger of the two main ages."),
  CAP(
      Double.class,
      "RATE",
      Constraints.STANDARD.totalCap(),
      "Exploitation cap",
      "It largely sets the stock's size."),
  MAIN_CAP(
      Double.class,
      "RATE",
      Constraints.STANDARD.mainCap(),
      "Main fishery's cap",
      "In approaches I and III."),
  SMALLEST_RETURN(Double.class, "FISH", 0, "Smallest return of a brood", ""),
  BROOD_FLOOR(String[].class, "YEAR=FISH", null, "Floors for single broods", "Such as 1996=40000."),
  GAMMA(
      Double.class,
      "SHARE",
      null,
      "Share that the index sees",
      "Gamma. Without it, it is estimated."),
  INDEX_WEIGHT(
      Double.class,
      "W",
      Weights.STANDARD.index(),
      "Weight of the index",
      "The main catch weighs 1."),
  RECRUIT_WEIGHT(Double.class, "W", Weights.STANDARD.spawnerRecruit(), "Weight of the curve", ""),
  OTHER_AGE_WEIGHT(
      Double.class,
      "W",
      Weights.STANDARD.otherAtAge(),
      "Weight of other catches at age",
      "In approach III."),
  OTHER_TOTAL_WEIGHT(
      Double.class,
      "W",
      Weights.STANDARD.otherTotal(),
      "Weight of other catch totals",
      "In approach III."),
  DRAWS(Integer.class, "N", RickerBootstrap.STANDARD_DRAWS, "Bootstrap draws", ""),
  SEED(Long.class, "N", Chains.DEFAULT_SEED, "Seed", ""),
  CAPS(double[].class, "RATE", null, "Caps to try", "Such as 0.7,0.8,0.9."),
  INDEX_WEIGHTS(double[].class, "W", null, "Index weights to try", "Such as 0.5,1,2."),
  RECRUIT_WEIGHTS(double[].class, "W", null, "Curve weights to try", ""),
  YEARS(Integer.class, "N", 5, "Years to go back", "");

  /** How returns are rebuilt. */
  public static final Set<Choice> OF_BROODS = Set.copyOf(EnumSet.range(SHARES, EXPLOITATION));

  /** Which broods a Ricker curve is fitted to. */
  public static final Set<Choice> OF_GOAL = Set.copyOf(EnumSet.range(FEMALE_SHARE, LEAVE_OUT));

  public static final Set<Choice> OF_CATCH_AGE =
      Set.copyOf(EnumSet.range(APPROACH, OTHER_TOTAL_WEIGHT));

  public final Class<?> type;
  public final String placeholder;
  public final String label;
  public final String hint;
  final @Nullable Object usual;

  /** A type that is an array may be given several times. */
  Choice(Class<?> type, String placeholder, @Nullable Object usual, String label, String hint) {
    this.type = type;
    this.placeholder = placeholder;
    this.usual = usual;
    this.label = label;
    this.hint = hint;
  }

  /** Its name as an option, and in a page's address. */
  public String code() {
    return Labels.code(this);
  }

  /**
   * What holds when nothing is chosen, as it would be typed; empty if that depends on the stock.
   */
  public String usual() {
    return usual instanceof Enum<?> one ? Labels.code(one) : Objects.toString(usual, "");
  }
}
