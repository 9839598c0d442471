package org.towerlog.app.features.closing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.Consent;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.cli.YearOptions;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.site.SeasonClosing;
import org.towerlog.ui.kit.Tone;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Close a season: its counting is over. What is still open is listed first.")
final class CloseCommand extends StoreCommand {
  @Mixin private YearOptions season;

  @Option(
      names = "--accept",
      arity = "0..1",
      split = ",",
      paramLabel = "SPECIES",
      description =
          "Accept a total as the whole run, though fish were passing at its ends: these species', or every one's. Needs --reason.")
  private @Nullable List<String> accept;

  @Mixin private AuthorOptions by;
  @Mixin private Consent consent;

  @Override
  protected void run(Workspace workspace) {
    Closing closing = new Closing(workspace, season.site(workspace), season.year());
    List<String> named =
        accept == null
            ? List.of()
            : accept.stream()
                .filter(name -> !name.isBlank())
                .map(closing.site()::requireSpecies)
                .toList();
    Author author = by.author();
    SeasonClosing record =
        closing.prepare(author, accept != null && named.isEmpty() ? closing.acceptable() : named);
    List<String> warnings = new ArrayList<>();
    Checklist.of(closing).stream()
        .filter(item -> item.tone() == Tone.WARN)
        .forEach(item -> warnings.add(item.text()));
    if (accept != null && !record.accepted().isEmpty()) {
      warnings.add("This accepts as the whole run: " + String.join(", ", record.accepted()) + ".");
    }
    consent.require(terminal(), warnings);
    closing.close(author, record);
    terminal()
        .out()
        .println("%s's %s season is closed.".formatted(closing.site().name(), closing.year()));
    closing.seasons().forEach(one -> terminal().out().println(one.verdict().sentence()));
    List<String> minimums = closing.acceptable();
    if (!minimums.isEmpty()) {
      terminal()
          .err()
          .println(
              "A minimum stays a minimum. To accept it as the whole run, close again with --accept %s --reason TEXT."
                  .formatted(String.join(",", minimums)));
    }
  }
}
