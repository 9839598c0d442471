package org.towerlog.app.features.season;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Choices;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.tower.Rules;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options by which {@code daily} and {@code total} depart from the usual estimate. */
public final class ChoiceOptions {
  @Option(
      names = "--method",
      paramLabel = "best|tower|sonar",
      description = "Each day's best source (default), or one source alone.")
  private Choices.Source source = Choices.Source.BEST;

  @Option(
      names = "--rules",
      paramLabel = "published|agency",
      description = "The rules of tower expansion (default: published).")
  private Rules rules = Rules.PUBLISHED;

  @Option(names = "--from", paramLabel = "DATE", description = "The season's first day.")
  private @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "The season's last day.")
  private @Nullable LocalDate to;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the random draws behind sonar and modelled days (default: 1).")
  private long seed = Chains.DEFAULT_SEED;

  @Spec(Spec.Target.MIXEE)
  private CommandLine.Model.CommandSpec command;

  public Choices choices() {
    if (from != null && to != null && to.isBefore(from)) {
      throw new CommandLine.ParameterException(
          command.commandLine(), "--to must not be before --from.");
    }
    return new Choices(source, rules, from, to, seed);
  }
}
