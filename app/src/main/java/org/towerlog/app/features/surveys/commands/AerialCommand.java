package org.towerlog.app.features.surveys.commands;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.surveys.pages.SurveyTab;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.AerialCount;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Store an aerial count with its grade.")
public final class AerialCommand extends SaveSurveyCommand<AerialCount> {
  @Option(names = "--date", required = true, paramLabel = "DATE", description = "The flight's day.")
  private LocalDate date;

  @Option(
      names = "--fish",
      required = true,
      paramLabel = "N",
      description = "Fish seen, live and dead.")
  private int seen;

  @Option(
      names = "--grade",
      required = true,
      paramLabel = "GRADE",
      description = "excellent, good, fair, poor or incomplete.")
  private AerialCount.Grade grade;

  @Option(names = "--crew", paramLabel = "NAMES", description = "Who counted.")
  private @Nullable String crew;

  @Option(names = "--note", paramLabel = "TEXT", description = "Conditions, or anything else.")
  private @Nullable String note;

  AerialCommand() {
    super(AerialCount.KIND);
  }

  @Override
  AerialCount value(Workspace workspace, Site at, String fish) {
    return new AerialCount(SurveyTab.past(workspace, at, date), fish, seen, grade, crew, note);
  }
}
