package org.towerlog.app.features.sonar.commands;

import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.escapement.sonar.Split;
import org.towerlog.app.platform.output.Report;
import org.towerlog.estimates.sonar.CountedFish;
import picocli.CommandLine.Command;

@Command(description = "Print each counted fish with its chance of being each species.")
final class FishCommand extends SplitReportCommand {
  @Override
  Report report(SonarLog log, Split split) {
    List<CountedFish> fish = log.counts().fish();
    List<Integer> inOrder =
        IntStream.range(0, fish.size())
            .boxed()
            .sorted(Comparator.comparing(i -> fish.get(i).time()))
            .toList();
    Report.Builder<Integer> report =
        Report.rows(inOrder)
            .field("station", i -> fish.get(i).station().name())
            .field("date", i -> fish.get(i).time().toLocalDate())
            .field("time", i -> DateTimeFormatter.ISO_LOCAL_TIME.format(fish.get(i).time()))
            .field("length_mm", i -> fish.get(i).lengthMm() == 0 ? null : fish.get(i).lengthMm())
            .field("direction", i -> fish.get(i).sign() > 0 ? "up" : "down");
    log.site()
        .species()
        .forEach(species -> report.field("p_" + species, 3, i -> split.chance(i, species)));
    return report.build();
  }
}
