package org.towerlog.app.features.stock.commands;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.analysis.Returns;
import org.towerlog.app.features.stock.analysis.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How returns are rebuilt. */
final class BroodOptions {
  @Mixin ShareOptions shares;

  @Option(
      names = "--spawners",
      order = 12,
      paramLabel = "total|female",
      description = "Which spawners to count (default: total).")
  Study.@Nullable Spawners spawners;

  @Option(
      names = "--extrapolate",
      order = 13,
      paramLabel = "brood-share|mean-run",
      description = "How to fill a brood's missing ages (default: brood-share).")
  @Nullable String extrapolate;

  @Option(
      names = "--extrapolate-limit",
      order = 14,
      paramLabel = "SHARE",
      description = "The most of an average brood that may be filled in (default: 0.25).")
  @Nullable Double limit;

  @Option(
      names = "--exploitation",
      order = 15,
      paramLabel = "RATE",
      description = "With no escapements: the main fishery's assumed exploitation rate.")
  @Nullable Double exploitation;

  /** Every scenario, unless one was asked for. */
  List<Returns> wanted(Study study) {
    List<Returns> all = Returns.all(study);
    return shares.scenario == null ? all : List.of(Returns.chosen(study, all));
  }
}
