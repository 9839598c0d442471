package org.towerlog.app.features.surveys.commands;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.surveys.Correction;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.Sampling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Set the carcass sample's target, and the correction for carcass bias.")
public final class SamplingCommand extends SaveSurveyCommand<Sampling> {
  @Option(names = "--target", paramLabel = "N", description = "Carcasses wanted each season.")
  private @Nullable Integer target;

  @Option(
      names = "--ratio",
      paramLabel = "R",
      description =
          "The true share of females over their share among carcasses; 1 for no correction.")
  private @Nullable Double ratio;

  @Option(names = "--variance", paramLabel = "V", description = "The ratio's variance.")
  private @Nullable Double variance;

  SamplingCommand() {
    super(Sampling.KIND);
  }

  @Override
  Sampling value(Workspace workspace, Site at, String fish) {
    if (ratio != null && ratio != 1 && variance == null) {
      throw new Refused("--ratio needs its --variance.");
    }
    Sampling old = Correction.of(workspace.store(), at, fish).sampling();
    return new Sampling(
        fish,
        Objects.requireNonNullElse(target, old.target()),
        Objects.requireNonNullElse(ratio, old.ratio()),
        Objects.requireNonNullElse(variance, ratio == null ? old.variance() : 0));
  }
}
