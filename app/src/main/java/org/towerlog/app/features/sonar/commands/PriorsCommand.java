package org.towerlog.app.features.sonar.commands;

import java.util.Objects;
import org.towerlog.app.escapement.sonar.PriorsFile;
import org.towerlog.app.escapement.sonar.SitePriors;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.cli.YearOptions;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description =
        "Print the priors in use as JSON, which --priors reads back, and say where they came from.")
final class PriorsCommand extends StoreCommand {
  @Mixin private YearOptions season;

  @Override
  protected void run(Workspace workspace) {
    SonarLog log = SonarLog.of(workspace, season.site(workspace), season.year());
    SitePriors priors = SitePriors.of(workspace, log, log.plan());
    priors
        .lengths()
        .forEach(one -> terminal().err().println(one.fish() + ": " + one.source() + "."));
    terminal().err().println("Species mix: " + priors.mixSource() + ".");
    priors.warnings().forEach(terminal().err()::println);
    terminal()
        .out()
        .println(
            Objects.requireNonNullElseGet(
                log.plan().priors(), () -> PriorsFile.write(priors.priors())));
  }
}
