package org.towerlog.app.features.changes.commands;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.towerlog.app.features.changes.Amendment;
import org.towerlog.app.platform.changes.UndoHint;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.Consent;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.ui.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that changes stored results: it says what it will do, asks if it can, and does it. */
abstract class AmendCommand extends StoreCommand {
  @Option(
      names = "--dry-run",
      order = 900,
      description = "Show what would be done, and store nothing.")
  boolean dryRun;

  @Mixin Consent consent;
  @Mixin private AuthorOptions author;

  abstract Amendment amendment(Workspace workspace);

  @Override
  protected void run(Workspace workspace) {
    PrintWriter out = terminal().out();
    Amendment amendment = amendment(workspace);
    Amendment.Effect effect = amendment.preview(workspace, author.author());
    List<String> warnings =
        Stream.concat(Stream.of(effect.will()), effect.doubts().stream()).toList();
    if (dryRun) {
      warnings.forEach(out::println);
      listKept(effect);
      out.println("This was a dry run: nothing was stored.");
      return;
    }
    consent.require(terminal(), warnings);
    Amendment.Made made = amendment.make(workspace, author.author());
    out.println(made.effect().done());
    listKept(made.effect());
    out.println(UndoHint.of(made.change()));
  }

  private void listKept(Amendment.Effect effect) {
    if (!effect.kept().isEmpty()) {
      terminal()
          .out()
          .println(Words.count(effect.kept().size(), "record") + " saved since, and kept:");
      effect.kept().forEach(line -> terminal().out().println("  " + line));
    }
  }
}
