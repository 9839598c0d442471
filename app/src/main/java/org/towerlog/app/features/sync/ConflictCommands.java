package org.towerlog.app.features.sync;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Address;
import org.towerlog.store.Refused;
import org.towerlog.store.Revision;
import org.towerlog.store.Store;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Conflicts from the command line. */
final class ConflictCommands {
  private ConflictCommands() {}

  @Command(description = "List the values that are in conflict, a row for each claim.")
  static final class ListAll extends StoreCommand {
    private record Claim(Revision revision, boolean inUse, String madeOn) {}

    @Mixin private FormatOption format;

    @Override
    protected void run(Workspace workspace) {
      List<Claim> claims = new ArrayList<>();
      for (Site site : workspace.sites()) {
        for (Address record : Conflicts.open(workspace.store(), site.id())) {
          Conflicts.Conflict conflict = Conflicts.read(workspace.store(), record);
          for (Revision head : conflict.claims()) {
            String madeOn = SideBySide.origin(head, conflict, workspace.store().device());
            claims.add(new Claim(head, head.equals(conflict.claims().get(0)), madeOn));
          }
        }
      }
      format.print(
          Report.rows(claims)
              .field("site", claim -> claim.revision.address().site())
              .field("kind", claim -> claim.revision.address().kind())
              .field("key", claim -> claim.revision.address().key())
              .field("revision", claim -> claim.revision.id())
              .field("in_use", Claim::inUse)
              .field("author", claim -> claim.revision.author().name())
              .field("made_on", Claim::madeOn)
              .field("reason", claim -> claim.revision.author().reason())
              .field("values", claim -> claim.revision.body())
              .build(),
          terminal());
    }
  }

  @Command(description = "End conflicts by keeping the values of one revision of each record.")
  static final class Resolve extends StoreCommand {
    @Parameters(paramLabel = "REVISION", arity = "1..*", description = "From 'sync conflicts'.")
    private List<String> keep;

    @Mixin private AuthorOptions author;

    @Override
    protected void run(Workspace workspace) {
      Store store = workspace.store();
      Map<String, Conflicts.Conflict> byClaim = new HashMap<>();
      workspace.sites().stream()
          .flatMap(site -> store.conflicts(site.id()).stream())
          .map(record -> Conflicts.read(store, record))
          .forEach(c -> c.claims().forEach(claim -> byClaim.put(claim.id(), c)));
      store.edit(
          author.author(),
          edit -> {
            for (String id : keep) {
              Conflicts.Conflict conflict = byClaim.get(id);
              if (conflict == null) {
                throw new Refused("No conflict has a revision " + id + ". Nothing was changed.");
              }
              Conflicts.resolve(edit, conflict.record(), id, conflict.version());
            }
            return keep;
          });
      terminal().out().println("Resolved " + Words.count(keep.size(), "conflict") + ".");
    }
  }
}
