package org.towerlog.app.features.timing.commands;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.escapement.history.ModelInputs;
import org.towerlog.app.escapement.history.ModelledDays;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.SeasonOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.timing.Diagnostic;
import org.towerlog.estimates.timing.Prediction;
import org.towerlog.store.Refused;
import org.towerlog.store.site.SeasonPlan;
import org.towerlog.ui.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print what a model puts in a season's long gaps, with its diagnostics.")
public final class GapsCommand extends StoreCommand {
  @Mixin private SeasonOptions season;

  @Option(names = "--from", paramLabel = "DATE", description = "The season's first day.")
  private @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "The season's last day.")
  private @Nullable LocalDate to;

  @Option(
      names = "--draws",
      description = "Print the joint draws instead: a row for each, and a column for each day.")
  private boolean draws;

  @Mixin private ModelOptions model;
  @Mixin private FormatOption format;

  @Override
  protected void run(Workspace workspace) {
    SeasonKey key = season.key(workspace);
    SeasonPlan plan = DirectSeasons.plan(workspace, key.site(), key.year());
    Season days =
        Season.of(
            DirectSeasons.of(workspace, key).sources(),
            inSeason("from", from, key, plan.from()),
            inSeason("to", to, key, plan.to()));
    if (days.gaps().isEmpty()) {
      throw new Refused(
          days.days().isEmpty()
              ? "No day of " + key.year() + " has an estimate."
              : "The season has no long gap. To model days before or after it, give --from or --to.");
    }
    try {
      Prediction prediction =
          ModelledDays.predict(
              ModelInputs.of(workspace, key, model.modelling(workspace, key.site())), days);
      terminal().err().println("Modelled: " + Words.days(prediction.dates()) + ".");
      prediction.cautions().forEach(terminal().err()::println);
      format.print(draws ? draws(prediction) : figures(days, prediction), terminal());
    } catch (CannotEstimate e) {
      throw new Refused(ModelInputs.explain(e));
    }
  }

  private static @Nullable LocalDate inSeason(
      String field, @Nullable LocalDate date, SeasonKey key, @Nullable LocalDate otherwise) {
    if (date != null && key.site().seasonOf(date) != key.year()) {
      throw new Refused(
          field, "must be a date in the " + key.year() + " season, not " + date + ".");
    }
    return date == null ? otherwise : date;
  }

  private static Report figures(Season season, Prediction prediction) {
    Sample sum = prediction.sum();
    Estimate total = Objects.requireNonNull(season.modelled(prediction.days()).total().estimate());
    List<Diagnostic> figures = new ArrayList<>();
    figures.add(new Diagnostic("modelled fish, median", sum.median(), sum.sd()));
    figures.add(new Diagnostic("modelled fish, 5th percentile", sum.percentile(5)));
    figures.add(new Diagnostic("modelled fish, 95th percentile", sum.percentile(95)));
    figures.add(new Diagnostic("season total", total.value(), total.se()));
    figures.addAll(prediction.diagnostics());
    return Report.rows(figures)
        .field("figure", Diagnostic::name)
        .field("value", 3, Diagnostic::value)
        .field("se", 3, Diagnostic::se)
        .build();
  }

  private static Report draws(Prediction prediction) {
    Report.Builder<double[]> report = Report.rows(List.of(prediction.draws()));
    IntStream.range(0, prediction.dates().size())
        .forEach(d -> report.field(prediction.dates().get(d).toString(), draw -> draw[d]));
    return report.build();
  }
}
