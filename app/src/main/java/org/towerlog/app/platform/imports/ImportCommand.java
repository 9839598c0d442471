package org.towerlog.app.platform.imports;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.towerlog.app.platform.changes.UndoHint;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.Consent;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.tables.HintOptions;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.ui.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** An import from the command line. */
public abstract class ImportCommand extends StoreCommand {
  private static final int PLACES_SHOWN = 8;

  @Option(
      names = "--dry-run",
      order = 900,
      description = "Show what would be done, and store nothing.")
  private boolean dryRun;

  @Option(names = "--verbose", order = 901, description = "List every place of each oddity.")
  private boolean verbose;

  @Spec private CommandSpec command;
  @Mixin private Consent consent;
  @Mixin private HintOptions hints;
  @Mixin private AuthorOptions author;

  /** Reads the files. This happens before the store is locked for writing. */
  protected abstract Import read(Workspace workspace, Hints given) throws IOException;

  /** The files, for the history. */
  protected abstract List<Path> files();

  @Override
  protected void run(Workspace workspace) throws IOException {
    String source =
        files().stream()
            .map(file -> String.valueOf(file.getFileName()))
            .distinct()
            .collect(Collectors.joining(", "));
    Import read = readTables(workspace, hints.hints());
    boolean asks = !dryRun && consent.asks(terminal());
    if (asks) {
      // A rehearsal, so that the store is not locked while the user thinks.
      consent.require(terminal(), read.run(workspace, author.author(), source, true).serious());
    }
    Import warning =
        (edit, summary) -> {
          read.store(edit, summary);
          Consent.warn(terminal(), summary.serious());
        };
    Summary summary = (asks ? read : warning).run(workspace, author.author(), source, dryRun);
    summary.lines().forEach(terminal().out()::println);
    summary.oddities().forEach(this::warn);
    summary.change().map(UndoHint::of).ifPresent(terminal().out()::println);
    if (dryRun) {
      terminal().out().println("This was a dry run: nothing was stored.");
    }
  }

  /** Reads the files with what the site remembers of such tables, and has it remember more. */
  protected Import readTables(Workspace workspace, Hints given) throws IOException {
    OptionSpec site = command.findOption("--site");
    TableReading tables = new TableReading(workspace, site == null ? null : site.getValue(), given);
    return tables.finishing(read(workspace, tables.hints()));
  }

  private void warn(Summary.Oddity oddity) {
    PrintWriter err = terminal().err();
    int all = oddity.times();
    int shown = Math.min(oddity.places().size(), verbose ? all : PLACES_SHOWN);
    err.println(oddity.what() + " (" + Words.fish(all) + "):");
    oddity.places().subList(0, shown).forEach(place -> err.println("  " + place));
    if (shown < all) {
      err.println(
          "  and "
              + Words.fish(all - shown)
              + (verbose ? " more" : " more, which --verbose lists"));
    }
  }
}
