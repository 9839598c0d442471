package org.towerlog.app.features.timing.commands;

import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.ModelChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Show or choose the model that fills a site's long gaps and gives its outlook.")
public final class ChooseModelCommand extends StoreCommand {
  @Parameters(paramLabel = "ID", description = "The site.")
  private String id;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description =
          "standard, correlated, run-curve[-extreme-value|-log-logistic][-linked] or normal-curve-a|b|c.")
  private @Nullable String model;

  @Option(
      names = "--day-one",
      paramLabel = "MM-DD",
      description = "Day 1 of the run curve (at first 06-23).")
  private @Nullable String dayOne;

  @Mixin private AuthorOptions author;

  @Override
  protected void run(Workspace workspace) {
    Site site = workspace.site(id);
    Modelling now = Modelling.of(workspace, site);
    ModelChoice choice =
        new ModelChoice(
            model == null ? now.code() : Modelling.chosen(model, now.dayOne(), now.seed()).code(),
            dayOne == null ? now.dayOne() : Modelling.day("--day-one", dayOne));
    if (model != null || dayOne != null) {
      workspace
          .store()
          .edit(author.author(), edit -> edit.put(ModelChoice.KIND, site.id(), choice));
    }
    terminal()
        .out()
        .printf(
            "%s uses the %s model. Day 1 of the run curve is %s.%n",
            site.name(), choice.model(), Modelling.written(Modelling.of(workspace, site).dayOne()));
  }
}
