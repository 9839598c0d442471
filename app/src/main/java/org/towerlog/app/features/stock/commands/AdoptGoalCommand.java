package org.towerlog.app.features.stock.commands;

import org.towerlog.app.features.stock.analysis.GoalAnalysis;
import org.towerlog.app.features.stock.analysis.Study;
import org.towerlog.app.features.stock.inputs.SiteRecords;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Goal;
import org.towerlog.ui.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Make the Ricker fit's range the goal of --site for --species.")
final class AdoptGoalCommand extends GoalCommand {
  @Option(names = "--dry-run", order = 30, description = "Show the goal, and store nothing.")
  private boolean dryRun;

  @Mixin private AuthorOptions author;

  @Override
  void run(Study study, DataFolder folder) {
    try (Workspace workspace = open(folder, Workspace.Role.CAMP)) {
      SiteRecords records = records(workspace);
      GoalAnalysis analysis = GoalAnalysis.of(study);
      Goal goal = analysis.siteGoal();
      warn(analysis.cautions());
      terminal().out().println(analysis.basis() + ".");
      terminal()
          .out()
          .println(
              dryRun
                  ? "The goal would be "
                      + Words.range((double) goal.lower(), (double) goal.upper())
                      + ". This was a dry run: nothing was stored."
                  : records.adopt(workspace, goal, analysis.basis(), null, author.author()));
    }
  }
}
