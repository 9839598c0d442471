package org.towerlog.app.features.sonar.commands;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.features.sonar.MixChoice;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.cli.YearOptions;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Show how the species split moves when years are left out of the mix. Nothing is saved.")
final class MixCommand extends StoreCommand {
  @Mixin private YearOptions season;
  @Mixin private FormatOption format;

  @Option(
      names = "--exclude",
      split = ",",
      paramLabel = "Y",
      description = "The years to leave out (default: those saved, or else the season's own).")
  private @Nullable List<Integer> years;

  @Override
  protected void run(Workspace workspace) {
    SonarLog log = SonarLog.of(workspace, season.site(workspace), season.year());
    Report report =
        Report.rows(
                MixChoice.compare(
                    workspace, log, years == null ? MixChoice.usualYears(log) : years))
            .field("mix", MixChoice::choice)
            .field("species", MixChoice::species)
            .field("centre_day", choice -> choice.mix().centreDay())
            .field("intercept", 3, choice -> choice.mix().intercept())
            .field("slope", 3, choice -> choice.mix().slope())
            .field("fish", choice -> choice.fish().value())
            .field("fish_sd", choice -> choice.fish().se())
            .field("sonar_days", choice -> choice.sonarDays().value())
            .field("sonar_days_se", choice -> choice.sonarDays().se())
            .build();
    format.print(report, terminal());
  }
}
