package org.towerlog.app.features.surveys.commands;

import java.util.Locale;
import java.util.Optional;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.SiteOption;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.Change;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Refused;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that stores one record of a species at a site. */
abstract class SaveSurveyCommand<T extends Entry> extends StoreCommand {
  @Mixin private SiteOption site;

  @Option(names = "--species", required = true, paramLabel = "S", description = "The species.")
  private String species;

  @Mixin private AuthorOptions author;

  private final Kind<T> kind;

  SaveSurveyCommand(Kind<T> kind) {
    this.kind = kind;
  }

  abstract T value(Workspace workspace, Site at, String fish);

  @Override
  protected final void run(Workspace workspace) {
    Site at = site.site(workspace);
    T value = value(workspace, at, at.requireSpecies(species));
    Author by = author.author();
    Change change =
        workspace
            .store()
            .edit(
                by,
                edit -> {
                  Optional<Stored<T>> old = edit.find(kind, at.id(), value.key());
                  if (by.reason() == null
                      && old.filter(s -> !s.value().equals(value)).isPresent()) {
                    throw new Refused(
                        "Other values are stored for "
                            + value.key()
                            + ". To replace them, say why with --reason.");
                  }
                  return edit.put(kind, at.id(), value);
                });
    terminal()
        .out()
        .println(
            Words.name(change.name().toLowerCase(Locale.ROOT))
                + ": "
                + kind.name()
                + " "
                + value.key());
  }
}
