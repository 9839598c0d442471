package org.towerlog.app.features.sonar.commands;

import java.util.List;
import org.towerlog.app.features.sonar.imports.ImportSonarCommand;
import org.towerlog.app.features.sonar.imports.ImportSpeciesHistoryCommand;
import org.towerlog.app.platform.cli.Subcommand;

/** The sonar's commands, by the words that call them. */
public final class SonarCommands {
  public static final List<Subcommand> ALL =
      List.of(
          new Subcommand("import sonar", ImportSonarCommand.class),
          new Subcommand("import species-history", ImportSpeciesHistoryCommand.class),
          new Subcommand("sonar fish", FishCommand.class),
          new Subcommand("sonar days", DaysCommand.class),
          new Subcommand("sonar fit", FitCommand.class),
          new Subcommand("sonar priors", PriorsCommand.class),
          new Subcommand("sonar mix", MixCommand.class),
          new Subcommand("sonar compare", CompareCommand.class),
          new Subcommand("sonar set", SetCommand.class),
          new Subcommand("sonar station", StationCommand.class),
          new Subcommand("sonar watch", WatchCommand.class));

  private SonarCommands() {}
}
