package org.towerlog.app.features.timing.commands;

import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.outlook.Forecasts;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.SeasonOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.timing.PreseasonForecast;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Show, enter or remove the preseason forecast that the outlook starts from.")
public final class ForecastCommand extends StoreCommand {
  /** A new forecast. */
  static final class Figures {
    @Option(
        names = "--estimate",
        required = true,
        paramLabel = "N",
        description = "The fish expected past the site, after any harvest below it.")
    private int estimate;

    @Option(
        names = "--lower90",
        required = true,
        paramLabel = "N",
        description = "The bottom of its 90%% interval.")
    private int lower;

    @Option(names = "--upper90", required = true, paramLabel = "N", description = "The top.")
    private int upper;

    @Option(names = "--source", paramLabel = "TEXT", description = "Where it comes from.")
    private @Nullable String source;
  }

  /** One or the other. */
  static final class Action {
    @ArgGroup(exclusive = false)
    private @Nullable Figures figures;

    @Option(names = "--remove", description = "Remove the season's forecast.")
    private boolean remove;
  }

  @Mixin private SeasonOptions season;
  @ArgGroup private Action action = new Action();
  @Mixin private AuthorOptions author;

  @Override
  protected void run(Workspace workspace) {
    SeasonKey key = season.key(workspace);
    Figures given = action.figures;
    if (given != null) {
      PreseasonForecast forecast =
          new PreseasonForecast(
              key.year(), key.species(), given.estimate, given.lower, given.upper, given.source);
      workspace
          .store()
          .edit(
              author.author(), edit -> edit.put(PreseasonForecast.KIND, key.site().id(), forecast));
    } else if (action.remove) {
      Forecasts.remove(workspace, key, author.author());
    }
    terminal()
        .out()
        .printf(
            "The %d %s forecast for %s is %s.%n",
            key.year(),
            key.species(),
            key.site().name(),
            Forecasts.find(workspace.store(), key)
                .map(stored -> Forecasts.describe(stored.value()))
                .orElse("not set"));
  }
}
