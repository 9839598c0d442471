package org.towerlog.app.features.timing.commands;

import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.store.site.Site;
import picocli.CommandLine.Option;

/** The options by which a command departs from the site's model. */
public final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "NAME",
      description =
          "standard, correlated, run-curve[-extreme-value|-log-logistic][-linked] or normal-curve-a|b|c (default: the site's).")
  private @Nullable String model;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the random draws (default: 1).")
  private long seed = Chains.DEFAULT_SEED;

  public Modelling modelling(Workspace workspace, Site site) {
    Modelling usual = Modelling.of(workspace, site);
    return Modelling.chosen(model == null ? usual.code() : model, usual.dayOne(), seed);
  }
}
