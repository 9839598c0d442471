package org.towerlog.app.features.stock.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.inputs.Fisheries;
import org.towerlog.app.features.stock.inputs.YearList;
import org.towerlog.app.platform.web.Values;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.brood.Scenario;
import org.towerlog.estimates.stock.catchage.Approach;
import org.towerlog.estimates.stock.catchage.CatchAgeBootstrap;
import org.towerlog.estimates.stock.catchage.CatchAgeData;
import org.towerlog.estimates.stock.catchage.CatchAgeFit;
import org.towerlog.estimates.stock.catchage.Constraints;
import org.towerlog.estimates.stock.catchage.Curve;
import org.towerlog.estimates.stock.catchage.Forecast;
import org.towerlog.estimates.stock.catchage.Lehmann;
import org.towerlog.estimates.stock.catchage.Quantity;
import org.towerlog.estimates.stock.catchage.Settings;
import org.towerlog.estimates.stock.catchage.Source;
import org.towerlog.estimates.stock.catchage.Trial;
import org.towerlog.estimates.stock.catchage.Weights;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.ui.Words;

/** The catch-age model as the user has asked for it, and the families of fits that test it. */
public record CatchAge(Study study, CatchAgeFit fit) {

  private static final int MOST_TRIALS = 50;

  /** Lehmann's test of two approaches on one source. */
  public record Comparison(Source source, Approach first, Approach second, Lehmann test) {
    /** The approach that fits significantly better, if either does. */
    public @Nullable Approach better() {
      return !test.significant() ? null : test.r() > 0 ? second : first;
    }
  }

  public static CatchAge of(Study study) {
    if (study.stock().harvests().isEmpty() || study.stock().index().isEmpty()) {
      throw new CannotEstimate(
          "The catch-age model needs aged harvests and an index of escapement, such as aerial counts. This stock has no "
              + (study.stock().harvests().isEmpty() ? "harvests." : "index."));
    }
    return new CatchAge(
        study,
        CatchAgeFit.of(new CatchAgeData(catches(study), study.stock().index()), settings(study)));
  }

  /** The harvests with the main fishery first: the one that is named, or else the largest. */
  static List<FishSeries> fisheries(Study study) {
    return mainFirst(study, study.stock().harvests());
  }

  /** The stock's own part of each harvest, under the chosen scenario. */
  private static List<FishSeries> catches(Study study) {
    return mainFirst(study, scenario(study).apply(study.stock().harvests()));
  }

  private static Scenario scenario(Study study) {
    List<Scenario> scenarios = study.scenarios();
    int number = study.whole(Choice.SCENARIO, 1);
    Require.between("scenario", number, 1, scenarios.size());
    return scenarios.get(number - 1);
  }

  private static List<FishSeries> mainFirst(Study study, List<FishSeries> harvests) {
    String named = study.text(Choice.MAIN_FISHERY);
    String main = named == null ? "" : Fisheries.id(named);
    List<String> names = harvests.stream().map(FishSeries::name).toList();
    if (named != null && !names.contains(main)) {
      throw new Refused("main-fishery", "must be one of " + String.join(", ", names) + ".");
    }
    return harvests.stream()
        .sorted(
            Comparator.comparing((FishSeries f) -> !f.name().equals(main))
                .thenComparingDouble(
                    f -> -f.totals().values().stream().mapToDouble(fish -> fish).sum())
                .thenComparing(FishSeries::name))
        .toList();
  }

  private static Settings settings(Study study) {

    Map<Integer, Double> floors = new TreeMap<>();
    for (String floor : study.items(Choice.BROOD_FLOOR, Values::text)) {
      Matcher parts = Pattern.compile("(\\d{1,4})=(\\d{1,10})").matcher(floor);
      if (!parts.matches()) {
        throw new Refused("brood-floor", "must be like 1996=40000, not '" + floor + "'.");
      }
      floors.put(Integer.valueOf(parts.group(1)), Double.valueOf(parts.group(2)));
    }
    return new Settings(
        study.one(Choice.APPROACH, Approach.class),
        study.one(Choice.CURVE, Curve.class),
        new Weights(
            study.number(Choice.INDEX_WEIGHT), study.number(Choice.RECRUIT_WEIGHT),
            study.number(Choice.OTHER_AGE_WEIGHT), study.number(Choice.OTHER_TOTAL_WEIGHT)),
        new Constraints(
            study.number(Choice.MAIN_CAP),
            study.number(Choice.CAP),
            study.number(Choice.SMALLEST_RETURN),
            floors,
            study.optionalNumber(Choice.GAMMA)),
        study.optionalWhole(Choice.FULL_AGE));
  }

  public List<Trial> retrospective() {
    return Trial.retrospective(fit, study.whole(Choice.YEARS));
  }

  /** How far the shortened fits stray from the full one, in a sentence. */
  public String drift(List<Trial> retrospective) {
    Double rho = Trial.mohnsRho(fit, retrospective, Quantity.Kind.ESCAPEMENT);
    return rho == null
        ? "No shortened fit succeeded."
        : "A shortened fit's last escapement is on average %s %s than the full fit's (Mohn's rho %s)."
            .formatted(
                Words.percent(Math.abs(rho)), rho < 0 ? "lower" : "higher", Words.number(rho, 3));
  }

  /** The fit under other weights: every pair of those asked for, or else the usual ones. */
  public List<Trial> byWeights() {
    Settings base = fit.settings();
    if (!study.has(Choice.INDEX_WEIGHTS) && !study.has(Choice.RECRUIT_WEIGHTS)) {
      return Trial.under(fit.data(), Trial.usualWeights(base));
    }
    List<Settings> settings = new ArrayList<>();
    for (double index : numbers(Choice.INDEX_WEIGHTS, base.weights().index())) {
      for (double recruits : numbers(Choice.RECRUIT_WEIGHTS, base.weights().spawnerRecruit())) {
        settings.add(base.with(base.weights().with(index, recruits)));
      }
    }
    return trials(settings);
  }

  public List<Trial> byCap() {
    Settings base = fit.settings();
    return trials(
        study.has(Choice.CAPS)
            ? numbers(Choice.CAPS, base.constraints().totalCap()).stream()
                .map(cap -> base.with(base.constraints().withTotalCap(cap)))
                .toList()
            : Trial.usualCaps(base));
  }

  public List<Trial> byApproach() {
    return trials(Arrays.stream(Approach.values()).map(fit.settings()::with).toList());
  }

  /** Every pair of the trials that have a fit, on the catch, the index and the curve. */
  public static List<Comparison> compare(List<Trial> trials) {
    List<CatchAgeFit> fits = trials.stream().map(Trial::fit).filter(Objects::nonNull).toList();
    List<Comparison> all = new ArrayList<>();
    for (Source source : List.of(Source.CATCH_AT_AGE, Source.INDEX, Source.SPAWNER_RECRUIT)) {
      for (int i = 0; i < fits.size(); i++) {
        for (CatchAgeFit second : fits.subList(i + 1, fits.size())) {
          all.add(
              new Comparison(
                  source,
                  fits.get(i).settings().approach(),
                  second.settings().approach(),
                  Lehmann.of(fits.get(i), second, source)));
        }
      }
    }
    return all;
  }

  /** The year after the data end, and each later one whose fish have all been spawned. */
  public List<Forecast> forecasts() {
    return IntStream.rangeClosed(1, fit.data().youngest())
        .mapToObj(ahead -> fit.forecast(fit.data().lastYear() + ahead))
        .toList();
  }

  /** What a reader must know about this fit. */
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    Optional.ofNullable(fit.whyNoMsy()).ifPresent(cautions::add);
    if (!fit.yearsAtCap().isEmpty()) {
      cautions.add(
          "Exploitation is at its cap in "
              + YearList.of(fit.yearsAtCap())
              + ". The cap, more than the data, then sets the size of the stock and of S_MSY.");
    } else if (fit.settings().constraints().gamma() == null) {
      cautions.add(
          "Catches and an index fix the size of a stock only weakly. Check it against a year with a full count.");
    }
    if (study.has(Choice.SHARES)) {
      cautions.add(
          "The catches are this stock's shares of the harvests: " + scenario(study).name() + ".");
    }
    return cautions;
  }

  /** Warns of the headline figures whose draws lie further from the estimate than they spread. */
  public static List<String> cautions(CatchAgeBootstrap bootstrap) {
    List<String> cautions = new ArrayList<>();
    bootstrap
        .spreads()
        .forEach(
            (quantity, spread) -> {
              boolean headline =
                  quantity.kind() == Quantity.Kind.S_MSY
                      || quantity.kind() == Quantity.Kind.FORECAST;
              if (headline && Math.abs(spread.bias()) > spread.se()) {
                cautions.add(
                    "%s: the draws average %s %s the estimate, which is more than its standard error. The interval is shifted the same way."
                        .formatted(
                            Labels.of(quantity),
                            Words.fish(Math.abs(spread.bias())),
                            spread.bias() < 0 ? "below" : "above"));
              }
            });
    return cautions;
  }

  private List<Double> numbers(Choice choice, double otherwise) {
    List<Double> given = study.items(choice, Values::decimal);
    Require.between("the number of " + choice.code(), given.size(), 0, MOST_TRIALS);
    return given.isEmpty() ? List.of(otherwise) : given;
  }

  private List<Trial> trials(List<Settings> settings) {
    Require.between("the number of fits", settings.size(), 1, MOST_TRIALS);
    return Trial.under(fit.data(), settings);
  }
}
