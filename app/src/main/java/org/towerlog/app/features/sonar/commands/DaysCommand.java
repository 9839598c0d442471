package org.towerlog.app.features.sonar.commands;

import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.escapement.sonar.Split;
import org.towerlog.app.features.sonar.DayWorking;
import org.towerlog.app.platform.output.Report;
import org.towerlog.estimates.Estimate;
import picocli.CommandLine.Command;

@Command(
    description = "Print each recorded day's usable slots, its salmon, and each species' part.")
final class DaysCommand extends SplitReportCommand {
  @Override
  Report report(SonarLog log, Split split) {
    Report.Builder<DayWorking> report =
        Report.rows(DayWorking.of(log))
            .field("date", DayWorking::date)
            .field("slots", DayWorking::slots)
            .field("all_salmon", day -> value(day.salmon()))
            .field("all_salmon_se", day -> se(day.salmon()));
    for (Split.Share share : split.shares()) {
      report.field(share.species(), day -> value(share.days().on(day.date())));
      report.field(share.species() + "_se", day -> se(share.days().on(day.date())));
    }
    return report.build();
  }

  private static @Nullable Double value(@Nullable Estimate estimate) {
    return estimate == null ? null : estimate.value();
  }

  private static @Nullable Double se(@Nullable Estimate estimate) {
    return estimate == null ? null : estimate.se();
  }
}
