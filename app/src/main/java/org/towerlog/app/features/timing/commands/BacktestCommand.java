package org.towerlog.app.features.timing.commands;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.escapement.outlook.SiteBacktest;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.timing.models.Model;
import org.towerlog.estimates.timing.models.Score;
import org.towerlog.estimates.timing.outlook.UsualDates;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Score the models on a site's own history, with each tested year left out of all fitting.")
public final class BacktestCommand extends StoreCommand {
  @Option(
      names = {"--site", "--sites"},
      required = true,
      split = ",",
      paramLabel = "ID",
      description = "The site, or several to pool.")
  private List<String> sites;

  @Option(names = "--species", required = true, paramLabel = "S", description = "The species.")
  private String species;

  @Option(
      names = {"--model", "--models"},
      split = ",",
      paramLabel = "NAME",
      description =
          "The models, or 'all' (default: correlated,run-curve,normal-curve-c; with --forward, standard,correlated).")
  private @Nullable List<String> models;

  @Option(
      names = "--forward",
      description =
          "Test the outlook as it is used, each year from earlier years only, against a regression.")
  private boolean forward;

  @Option(
      names = "--from",
      paramLabel = "MM-DD",
      description = "The first day of each year (default: the site's day 1).")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "MM-DD",
      description = "The last day of each year (default: day 54).")
  private @Nullable String to;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the random draws (default: 1).")
  private long seed = Chains.DEFAULT_SEED;

  @Mixin private FormatOption format;

  @Override
  protected void run(Workspace workspace) {
    List<Site> tested = sites.stream().distinct().map(workspace::site).toList();
    SiteBacktest backtest =
        new SiteBacktest(workspace, tested, tested.get(0).requireSpecies(species));
    if (forward) {
      runForward(backtest);
    } else {
      runLeavingOut(backtest);
    }
  }

  private List<Model> chosen(Model... usual) {
    if (models == null) {
      return List.of(usual);
    }
    return models.contains("all")
        ? List.of(Model.values())
        : models.stream()
            .filter(name -> !(forward && name.equalsIgnoreCase(Modelling.STANDARD)))
            .map(Modelling::named)
            .toList();
  }

  private void runForward(SiteBacktest backtest) {
    if (from != null || to != null) {
      throw new Refused("--forward tests whole years, and takes no --from or --to.");
    }
    Report scores = ForwardReport.of(backtest.forward(chosen(Model.CORRELATED), seed));
    terminal()
        .err()
        .println(
            "Each year is foretold from earlier years only. A miss is abs(log((outlook + 10) / (total + 10))).");
    format.print(scores, terminal());
  }

  private void runLeavingOut(SiteBacktest backtest) {
    UsualDates usual = backtest.usualDates();
    UsualDates dates =
        new UsualDates(
            from == null ? usual.first() : Modelling.day("from", from),
            to == null ? usual.last() : Modelling.day("to", to));
    terminal()
        .err()
        .printf(
            "Testing each year from %s to %s. Errors are shares of the year's observed total.%n",
            Modelling.written(dates.first()), Modelling.written(dates.last()));
    AtomicInteger told = new AtomicInteger();
    List<Score> scores =
        backtest.run(
            dates,
            chosen(Model.CORRELATED, Model.RUN_CURVE, Model.NORMAL_CURVE_C),
            seed,
            done -> {
              int quarters = (int) (4 * done);
              if (told.getAndAccumulate(quarters, Math::max) < quarters) {
                terminal().err().println(25 * quarters + "% done");
              }
            });
    if (scores.stream().anyMatch(score -> score.refused() > 0)) {
      terminal()
          .err()
          .println(
              "A model's figures leave out the trials that it refused, for want of history or of counts.");
    }
    format.print(
        Report.rows(scores)
            .field("test", score -> backtest.name(score.task()))
            .field("model", Score::model)
            .field("trials", Score::answered)
            .field("refused", Score::refused)
            .field("mean_abs_error", 3, Score::meanAbsoluteError)
            .field("bias", 3, Score::bias)
            .field("coverage90", 3, Score::coverage)
            .field("interval_score", 3, Score::intervalScore)
            .build(),
        terminal());
  }
}
