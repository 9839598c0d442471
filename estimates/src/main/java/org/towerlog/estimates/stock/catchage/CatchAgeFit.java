package org.towerlog.estimates.stock.catchage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.stock.Equilibrium;
import org.towerlog.estimates.stock.Recruitment;

/**
 * A fitted catch-age model. With d(x, y) = (sqrt(x) - sqrt(y))^2, it minimises
 *
 * <pre>
 * sum of d(catch, C) + index weight x sum of w(t) d(index, gamma S)
 *                    + spawner-recruit weight x sum of d(R, curve(S))
 * </pre>
 *
 * The data fix the stock's size only weakly; the cap on exploitation does much of that.
 */
public final class CatchAgeFit {
  private static final double AT_CAP = 1e-5;

  /** A beta S at the largest escapement below which the curve is a straight line. */
  private static final double STRAIGHT = 0.01;

  /** An alpha beyond any salmon, which means that the curve is a level line. */
  private static final double LEVEL = 1000;

  private final Layout layout;
  private final double[] point;
  private final Model model;

  private CatchAgeFit(Layout layout, double[] point, Model model) {
    this.layout = layout;
    this.point = point;
    this.model = model;
  }

  public static CatchAgeFit of(CatchAgeData data, Settings settings) {
    return of(data, settings, Minimiser.STANDARD_STEPS);
  }

  static CatchAgeFit of(CatchAgeData data, Settings settings, int steps) {
    Frame frame = new Frame(data, settings);
    Layout layout = new Layout(frame);
    Search.Found found =
        new Search(frame, layout, frame.observations(), steps).from(layout.start());
    return new CatchAgeFit(layout, found.point, found.model);
  }

  /** The model at given parameters, such as published ones, with no fitting. */
  static CatchAgeFit at(Frame frame, Parameters parameters) {
    Layout layout = new Layout(frame);
    return new CatchAgeFit(layout, layout.start(), new Model(frame, parameters));
  }

  /** The same model fitted to other observations, starting from this fit. */
  CatchAgeFit refit(List<Observation> observations) {
    Search.Found found =
        new Search(model.frame, layout, observations, Minimiser.STANDARD_STEPS).from(point);
    return new CatchAgeFit(layout, found.point, found.model);
  }

  public CatchAgeData data() {
    return model.frame.data;
  }

  /** The settings, with the fully selected age filled in. */
  public Settings settings() {
    return model.frame.settings;
  }

  /** How many numbers were fitted. */
  public int unknowns() {
    return point.length;
  }

  public double objective() {
    return components().stream().mapToDouble(Component::weighted).sum();
  }

  public List<Component> components() {
    return Component.of(residuals());
  }

  public List<Residual> residuals() {
    Frame frame = model.frame;
    List<Residual> all = new ArrayList<>();
    for (Observation seen : frame.observations()) {
      all.add(
          new Residual(
              seen.source(),
              seen.source() == Source.INDEX ? null : frame.fitted.get(seen.g()).name(),
              frame.firstYear + seen.t(),
              seen.source() == Source.CATCH_AT_AGE ? frame.youngest + seen.k() : null,
              seen.root() * seen.root(),
              model.predicted(seen).value,
              seen.quality(),
              seen.weight()));
    }
    for (int t = 0; t < model.recruitedYears(); t++) {
      all.add(
          new Residual(
              Source.SPAWNER_RECRUIT,
              null,
              frame.firstYear + t,
              null,
              model.parameters.returns()[frame.spawnedIn(t)].value,
              model.recruits(t).value,
              1,
              settings().weights().spawnerRecruit()));
    }
    return all;
  }

  public Recruitment recruitment() {
    double alpha = model.parameters.alpha().value;
    double beta = model.parameters.beta().value;
    return switch (settings().curve()) {
      case RICKER -> new Recruitment.Ricker(alpha, beta);
      case BEVERTON_HOLT -> new Recruitment.BevertonHolt(alpha, beta);
    };
  }

  /** Why the fitted curve has no maximum sustained yield, or null when it has one. */
  public @Nullable String whyNoMsy() {
    Recruitment curve = recruitment();
    double largest = Arrays.stream(model.escapement).mapToDouble(s -> s.value).max().orElseThrow();
    if (curve.beta() * largest < STRAIGHT) {
      return "The fit shows no density dependence: returns per spawner do not fall as spawners rise, so no escapement gives a maximum yield.";
    }
    if (curve.alpha() > LEVEL) {
      return "On the fitted curve returns do not depend on spawners at all, so it gives no best escapement.";
    }
    return curve.alpha() > 1
        ? null
        : "On the fitted curve the stock does not replace itself at any escapement, so there is no yield to sustain.";
  }

  /** The stock at maximum sustained yield: the exact root, with no correction of alpha. */
  public Equilibrium msy() {
    String reason = whyNoMsy();
    if (reason != null) {
      throw new CannotEstimate(reason);
    }
    return recruitment().at(recruitment().sMsy());
  }

  /** The run of a year after the data end. */
  public Forecast forecast(int year) {
    return Forecast.of(model, year);
  }

  /** Every figure that the fit estimates, in the order in which they are reported. */
  public Map<Quantity, Double> quantities() {
    return new Quantities(this).all();
  }

  /** The figures of one kind by year, summed over fisheries. */
  public SortedMap<Integer, Double> byYear(Quantity.Kind kind) {
    SortedMap<Integer, Double> years = new TreeMap<>();
    quantities()
        .forEach(
            (quantity, value) -> {
              if (quantity.kind() == kind && quantity.year() != null) {
                years.merge(quantity.year(), value, Double::sum);
              }
            });
    return years;
  }

  /** The years in which exploitation is held down by a cap. These set the stock's scale. */
  public List<Integer> yearsAtCap() {
    Constraints caps = settings().constraints();
    double mainCap = settings().approach().pooled() ? 1 : caps.mainCap();
    return IntStream.range(0, model.frame.years)
        .filter(
            t ->
                model.totalExploitation(t).value > caps.totalCap() - AT_CAP
                    || model.parameters.exploitation()[0][t].value > mainCap - AT_CAP)
        .mapToObj(t -> model.frame.firstYear + t)
        .toList();
  }

  Model model() {
    return model;
  }
}
