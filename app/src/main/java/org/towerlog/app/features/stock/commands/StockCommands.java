package org.towerlog.app.features.stock.commands;

import java.util.List;
import org.towerlog.app.platform.cli.Subcommand;

/** The list of the stock commands. */
public final class StockCommands {
  private StockCommands() {}

  public static List<Subcommand> all() {
    return List.of(
        new Subcommand("import harvest", ImportHarvestCommand.class),
        new Subcommand("import escapement-ages", ImportAgeSharesCommand.class),
        new Subcommand("import paired-sonar", ImportPairsCommand.class),
        new Subcommand("stock remove-harvest", RemoveHarvestCommand.class),
        new Subcommand("stock keep-shares", KeepSharesCommand.class),
        new Subcommand("stock examples", ExamplesCommand.class),
        new Subcommand("stock sonar-share", SonarShareCommand.class),
        new Subcommand("stock runs", RunsCommand.class),
        new Subcommand("stock broods", BroodsCommand.class),
        new Subcommand("stock ricker", RickerCommand.class),
        new Subcommand("stock adopt-goal", AdoptGoalCommand.class),
        new Subcommand("stock catch-age", CatchAgeCommand.class),
        new Subcommand("stock retrospective", RetrospectiveCommand.class),
        new Subcommand("stock sensitivity", SensitivityCommand.class),
        new Subcommand("stock compare", CompareCommand.class),
        new Subcommand("stock forecast", ForecastCommand.class));
  }
}
