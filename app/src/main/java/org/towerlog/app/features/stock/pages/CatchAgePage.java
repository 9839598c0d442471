package org.towerlog.app.features.stock.pages;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.analysis.CatchAge;
import org.towerlog.app.features.stock.analysis.Choice;
import org.towerlog.app.features.stock.analysis.EscapementForecast;
import org.towerlog.app.features.stock.inputs.SiteRecords;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Background;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.stock.SpawnerRecruit;
import org.towerlog.estimates.stock.catchage.Approach;
import org.towerlog.estimates.stock.catchage.CatchAgeBootstrap;
import org.towerlog.estimates.stock.catchage.CatchAgeFit;
import org.towerlog.estimates.stock.catchage.Forecast;
import org.towerlog.estimates.stock.catchage.Quantity;
import org.towerlog.estimates.stock.catchage.Quantity.Kind;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Point;
import org.towerlog.ui.chart.Series;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Together;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.stock.BootstrapBar;

/** One catch-age fit, with its bootstrap and its forecast. */
final class CatchAgePage {
  private record Progress(boolean running, int done) {}

  private final Visit visit;
  private final CatchAge model;
  private final CatchAgeFit fit;
  private final Map<Quantity, Double> figures;
  private final Map<Quantity, CatchAgeBootstrap.Spread> spreads;
  private final List<View> bootstrapState;

  private CatchAgePage(Visit visit) {
    this.visit = visit;
    model = CatchAge.of(visit.study());
    fit = model.fit();
    figures = fit.quantities();
    // The state is read first, so that a bootstrap that ends in between shows a bar and reloads.
    bootstrapState = bootstrapState(visit, model);
    CatchAgeBootstrap bootstrap = bootstrap(visit, model);
    spreads = bootstrap == null ? Map.of() : bootstrap.spreads();
  }

  static void show(Visit visit) {
    visit.show(
        "catch-age",
        open -> ModelFields.of(visit).text(Choice.DRAWS, Choice.SEED).form("catch-age", open),
        () -> new CatchAgePage(visit).results());
  }

  static void startBootstrap(Visit visit) {
    Workspace workspace = visit.request().workspace();
    Bootstraps.of(workspace)
        .start(CatchAge.of(visit.study()), workspace.shared(Background.class, Background::new));
    visit.request().redirect(visit.url("catch-age"));
  }

  static void progress(Visit visit) {
    Progress progress =
        job(visit, CatchAge.of(visit.study()))
            .map(job -> new Progress(job.running, job.done.get()))
            .orElse(new Progress(false, 0));
    visit
        .request()
        .json(
            Report.object(progress)
                .field("running", Progress::running)
                .field("done", Progress::done)
                .build()
                .json());
  }

  /** Null unless this fit's bootstrap has ended well. */
  static @Nullable CatchAgeBootstrap bootstrap(Visit visit, CatchAge model) {
    return job(visit, model).map(job -> job.result).orElse(null);
  }

  private static Optional<Bootstraps.Job> job(Visit visit, CatchAge model) {
    return Bootstraps.of(visit.request().workspace()).find(model);
  }

  private static List<View> bootstrapState(Visit visit, CatchAge model) {
    Bootstraps.Job job = job(visit, model).orElse(null);
    if (job == null || job.running) {
      return List.of(
          new BootstrapBar(
              visit.url("bootstrap"),
              job == null ? null : job.done.get(),
              Bootstraps.draws(model)));
    }
    CatchAgeBootstrap result = job.result;
    if (result == null) {
      return List.of(
          new Notice(
              Tone.BAD,
              Objects.requireNonNullElse(
                  job.failure, "The bootstrap failed; the server's log says why.")));
    }
    List<View> notices = new ArrayList<>();
    notices.add(
        new Notice(
            Tone.GOOD,
            "The errors come from "
                + Words.fish(result.draws())
                + " bootstrap draws"
                + (result.failed() == 0
                    ? ""
                    : ", less " + result.failed() + " that did not converge")
                + ". They take the cap as given."));
    CatchAge.cautions(result).forEach(caution -> notices.add(new Notice(Tone.WARN, caution)));
    return notices;
  }

  private List<View> results() {
    return List.of(
        headline(),
        stock(),
        AgreementCard.of(visit, fit),
        forecast(),
        new EstimateTables(figures, spreads).card(visit));
  }

  private Card headline() {
    int next = fit.data().lastYear() + 1;
    List<View> parts = new ArrayList<>();
    parts.add(
        Together.figures(
            figure("Best escapement, S_MSY", Quantity.of(Kind.S_MSY), Words::fish, "#estimates"),
            figure(
                "Maximum sustained yield",
                Quantity.of(Kind.YIELD_AT_MSY),
                Words::fish,
                "#estimates"),
            figure(
                "Exploitation at S_MSY",
                Quantity.of(Kind.EXPLOITATION_AT_MSY),
                Words::percent,
                "#estimates"),
            figure(
                "Run forecast for " + next,
                Quantity.of(Kind.FORECAST, next),
                Words::fish,
                "#forecast")));
    parts.addAll(bootstrapState);
    parts.addAll(visit.notices(model.cautions()));
    parts.add(
        new Notice(
            Tone.PLAIN,
            "Before you rely on these figures, see how far the cap and the weights move them.",
            new Link("See the sensitivity", visit.url("sensitivity"))));
    Approach approach = fit.settings().approach();
    return new Card(
        "fit",
        "Approach " + approach + ": " + approach.description(),
        "",
        parts,
        List.of(visit.download("the fit", "catch-age-fit")));
  }

  private Figure figure(
      String label, Quantity quantity, Function<Double, String> words, String href) {
    Double value = figures.get(quantity);
    CatchAgeBootstrap.Spread spread = spreads.get(quantity);
    String detail =
        spread == null
            ? ""
            : "95% interval "
                + words.apply(spread.interval95().lower())
                + " to "
                + words.apply(spread.interval95().upper());
    return new Figure(label, value == null ? "none" : words.apply(value), detail, href);
  }

  private Card stock() {
    SortedMap<Integer, Double> returns = fit.byYear(Kind.BROOD_RETURN);
    SortedMap<Integer, Double> escapements = fit.byYear(Kind.ESCAPEMENT);
    List<SpawnerRecruit> broods =
        escapements.headMap(returns.lastKey() + 1).entrySet().stream()
            .map(
                year ->
                    new SpawnerRecruit(
                        year.getKey(),
                        year.getValue(),
                        Objects.requireNonNull(returns.get(year.getKey()))))
            .toList();
    Chart runs =
        Chart.of(
            "Run and escapement",
            "Year",
            "Fish",
            List.of(
                StockCharts.byYear(
                    "Run", Series.Shape.BARS, Series.Ink.LIGHT, fit.byYear(Kind.RUN)),
                new Series(
                    "Escapement",
                    Series.Shape.BARS,
                    Series.Ink.SOLID,
                    escapements.entrySet().stream().map(this::escapement).toList())));
    return new Card(
        "stock",
        "The stock",
        "",
        List.of(
            Together.columns(
                runs,
                StockCharts.curve(
                    broods, fit.recruitment()::recruits, 1, figures.get(Quantity.of(Kind.S_MSY))))),
        List.of());
  }

  private Point escapement(Map.Entry<Integer, Double> year) {
    Point point =
        Point.at(year.getKey(), year.getValue())
            .labelled(year.getKey() + ": " + Words.fish(year.getValue()), null);
    CatchAgeBootstrap.Spread spread = spreads.get(Quantity.of(Kind.ESCAPEMENT, year.getKey()));
    return spread == null
        ? point
        : point.between(spread.interval95().lower(), spread.interval95().upper());
  }

  private Card forecast() {
    DataTable.Builder<Forecast> table =
        DataTable.of("Coming runs", model.forecasts())
            .text("Year", f -> String.valueOf(f.year()))
            .number("Run", f -> Words.fish(f.run()));
    IntStream.rangeClosed(fit.data().youngest(), fit.data().oldest())
        .forEach(
            age ->
                table.number(
                    "Age " + age,
                    f ->
                        Words.fish(f.byAge().get(age)) + (f.fromCurve().contains(age) ? "*" : "")));
    return new Card(
        "forecast",
        "Forecast",
        "Each age is its brood's return times the share that matures at that age. A star marks a brood that has not been seen yet, and is taken from the curve.",
        List.of(table.build()),
        forTheOutlook(),
        List.of());
  }

  /** Links that open a site's outlook with each forecast filled in, to be checked and saved. */
  private List<Link> forTheOutlook() {
    SiteRecords records = visit.site();
    if (records == null || !visit.mayWrite()) {
      return List.of();
    }
    List<Link> links = new ArrayList<>();
    for (Forecast run : model.forecasts()) {
      EscapementForecast left = EscapementForecast.of(fit, run.year());
      String source =
          "Catch-age run of %s, of which %s escape as in the last five years"
              .formatted(Words.fish(run.run()), Words.percent(left.escapedShare()));
      links.add(
          new Link(
              "Use in the " + run.year() + " outlook",
              Urls.page(new SeasonKey(records.site(), run.year(), records.species()), "outlook")
                  + "&estimate=%d&lower90=%d&upper90=%d&source=%s#forecast"
                      .formatted(
                          left.estimate(),
                          left.lower90(),
                          left.upper90(),
                          URLEncoder.encode(source, StandardCharsets.UTF_8))));
    }
    return links;
  }
}
