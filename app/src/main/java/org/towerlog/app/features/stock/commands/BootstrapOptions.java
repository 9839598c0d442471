package org.towerlog.app.features.stock.commands;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.analysis.CatchAge;
import org.towerlog.estimates.stock.catchage.CatchAgeBootstrap;
import picocli.CommandLine.Option;

/** Whether to bootstrap a catch-age fit, and the bar that shows how far it has got. */
final class BootstrapOptions {
  private static final int BAR = 40;

  @Option(
      names = "--draws",
      order = 40,
      arity = "0..1",
      fallbackValue = "1000",
      paramLabel = "N",
      description = "Bootstrap the errors on all cores, with N draws or else 1000.")
  private @Nullable Integer draws;

  @Option(
      names = "--seed",
      order = 41,
      paramLabel = "N",
      description = "Another seed for the draws.")
  @Nullable Long seed;

  private int drawn;

  /** Null unless draws were asked for. */
  @Nullable CatchAgeBootstrap run(CatchAge model, PrintWriter err) {
    if (draws == null) {
      return null;
    }
    int all = draws;
    try {
      CatchAgeBootstrap bootstrap =
          CatchAgeBootstrap.of(
              model.fit(), all, model.study().seed(), done -> show(done, all, err));
      if (bootstrap.failed() > 0) {
        err.print("\n" + bootstrap.failed() + " of the draws did not converge, and are left out.");
      }
      CatchAge.cautions(bootstrap).forEach(caution -> err.print("\n" + caution));
      return bootstrap;
    } finally {
      if (drawn > 0) {
        err.println();
      }
    }
  }

  private synchronized void show(int done, int all, PrintWriter err) {
    int filled = done * BAR / all;
    if (filled > drawn) {
      drawn = filled;
      err.print(
          "\rBootstrap ["
              + "#".repeat(filled)
              + " ".repeat(BAR - filled)
              + "] "
              + done
              + " of "
              + all);
      err.flush();
    }
  }
}
