package org.towerlog.app.features.surveys.commands;

import org.towerlog.app.features.surveys.CompositionReport;
import org.towerlog.app.features.surveys.SeasonSample;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.SeasonOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print sex, age and length from the carcasses, and the escapement of each.")
public final class CompositionCommand extends StoreCommand {
  @Mixin private SeasonOptions season;

  @Option(
      names = "--rows",
      paramLabel = "both|sex|age",
      description = "A row for each sex and age (default), for each sex, or for each age.")
  private CompositionReport.By by = CompositionReport.By.BOTH;

  @Mixin private FormatOption format;

  @Override
  protected void run(Workspace workspace) {
    SeasonKey key = season.key(workspace);
    SeasonSample sample =
        SeasonSample.of(workspace, key)
            .orElseThrow(
                () ->
                    new Refused(
                        "There are no %s carcasses of %s at %s. Enter them under Surveys, or use 'towerlog import carcasses'."
                            .formatted(key.species(), key.year(), key.site().id())));
    sample.notes().forEach(terminal().err()::println);
    format.print(CompositionReport.of(sample.composition(), by), terminal());
  }
}
