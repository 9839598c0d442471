package org.towerlog.app.features.sonar.commands;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.towerlog.app.escapement.sonar.PairedCounts;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.features.sonar.Comparison;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.cli.YearOptions;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.sonar.Agreement;
import org.towerlog.estimates.sonar.TowerAgainstSonar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Set the tower against the sonar, for the periods that both saw.")
final class CompareCommand extends StoreCommand {
  enum Grouping {
    DAY,
    CLARITY,
    OBSERVER
  }

  @Mixin private YearOptions season;
  @Mixin private FormatOption format;

  @Option(
      names = "--by",
      paramLabel = "day|clarity|observer",
      description = "How to group the periods (default: day).")
  private Grouping by = Grouping.DAY;

  @Override
  protected void run(Workspace workspace) {
    TowerAgainstSonar both =
        PairedCounts.of(workspace, SonarLog.of(workspace, season.site(workspace), season.year()));
    format.print(
        switch (by) {
          case DAY -> report("date", both.byDay(), LocalDate::toString);
          case CLARITY -> report("clarity", both.byClarity(), Comparison::clarity);
          case OBSERVER -> report("observer", both.byObserver(), Comparison::observer);
        },
        terminal());
  }

  private static <K> Report report(
      String name, Map<K, Agreement> groups, Function<K, String> label) {
    return Report.rows(List.copyOf(groups.entrySet()))
        .field(name, group -> label.apply(group.getKey()))
        .field("periods", group -> group.getValue().periods())
        .field("tower", group -> group.getValue().tower())
        .field("sonar", group -> group.getValue().sonar())
        .field("ratio", 2, group -> group.getValue().ratio())
        .field("parted", group -> group.getValue().parted())
        .build();
  }
}
