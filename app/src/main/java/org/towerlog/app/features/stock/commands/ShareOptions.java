package org.towerlog.app.features.stock.commands;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The scenarios for mixed-stock fisheries. */
final class ShareOptions {
  @Option(
      names = "--shares",
      order = 10,
      paramLabel = "FISHERY=SHARE,...",
      description =
          "A scenario: the stock's share of each mixed-stock harvest, such as lower=0.5,upper=15%% or lower=sonar. Repeat it for more scenarios.")
  List<String> shares = new ArrayList<>();

  @Option(
      names = "--scenario",
      order = 11,
      paramLabel = "N",
      description = "Which scenario to use, from 1.")
  @Nullable Integer scenario;
}
