package org.towerlog.app.features.sonar.commands;

import java.util.List;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.escapement.sonar.Split;
import org.towerlog.app.platform.output.Report;
import picocli.CommandLine.Command;

@Command(
    description = "Print the mixture's parameters, with split R-hat and effective sample size.")
final class FitCommand extends SplitReportCommand {
  @Override
  Report report(SonarLog log, Split split) {
    return Report.rows(split.fit() == null ? List.<Split.Parameter>of() : split.fit().parameters())
        .field("parameter", Split.Parameter::name)
        .field("mean", 3, Split.Parameter::mean)
        .field("sd", 3, Split.Parameter::sd)
        .field("r_hat", 3, Split.Parameter::rHat)
        .field("effective_size", Split.Parameter::effectiveSize)
        .build();
  }
}
