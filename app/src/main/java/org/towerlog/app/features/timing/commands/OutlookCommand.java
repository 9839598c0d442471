package org.towerlog.app.features.timing.commands;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.SeasonOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Print the likely final escapement, and the chances of ending below, within and above the goal.")
public final class OutlookCommand extends StoreCommand {
  @Mixin private SeasonOptions season;

  @Option(
      names = "--as-of",
      paramLabel = "DATE",
      description = "Use the days through this one (default: yesterday).")
  private @Nullable LocalDate asOf;

  @Mixin private ModelOptions model;
  @Mixin private FormatOption format;

  @Override
  protected void run(Workspace workspace) {
    SeasonKey key = season.key(workspace);
    OutlookReport outlook =
        OutlookReport.of(workspace, key, model.modelling(workspace, key.site()), asOf);
    outlook.notes().forEach(terminal().err()::println);
    format.print(outlook.report(), terminal());
  }
}
