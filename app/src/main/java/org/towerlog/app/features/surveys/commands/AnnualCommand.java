package org.towerlog.app.features.surveys.commands;

import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.AnnualEstimate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Store a year's escapement from another method, such as mark-recapture.")
public final class AnnualCommand extends SaveSurveyCommand<AnnualEstimate> {
  @Option(names = "--year", required = true, paramLabel = "Y", description = "The season's year.")
  private int year;

  @Option(names = "--estimate", required = true, paramLabel = "N", description = "The escapement.")
  private double estimate;

  @Option(names = "--se", paramLabel = "N", description = "Its standard error, if known.")
  private @Nullable Double se;

  @Option(
      names = "--method",
      required = true,
      paramLabel = "TEXT",
      description = "How it was found.")
  private String method;

  @Option(names = "--minimum", description = "The figure is only a minimum.")
  private boolean minimum;

  @Option(names = "--note", paramLabel = "TEXT", description = "Its source, or anything else.")
  private @Nullable String note;

  AnnualCommand() {
    super(AnnualEstimate.KIND);
  }

  @Override
  AnnualEstimate value(Workspace workspace, Site at, String fish) {
    return new AnnualEstimate(year, fish, estimate, se, method, minimum, note);
  }
}
