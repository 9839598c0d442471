package org.towerlog.app.features.sync;

import java.nio.file.Path;
import java.util.List;
import org.towerlog.app.platform.cli.Consent;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.sync.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Take in a bundle or a receipt. Taking one twice changes nothing.")
final class ImportBundleCommand extends StoreCommand {
  @Parameters(paramLabel = "FILE", description = "A file that 'sync export' wrote.")
  private Path file;

  @Option(
      names = "--new-sites",
      description = "Also take the bundle's sites that this laptop lacks.")
  private boolean newSites;

  @Option(
      names = "--new-office",
      description = "From now on, take receipts from the office that wrote this one, and no other.")
  private boolean newOffice;

  @Mixin private Consent consent;

  @Override
  protected void run(Workspace workspace) {
    BundleExchange exchange = new BundleExchange(workspace);
    List<String> doubts = newSites ? List.of() : exchange.doubts(file);
    consent.require(terminal(), doubts);
    if (newOffice) {
      exchange.adoptOfficeOf(file);
    }
    BundleExchange.Taken taken = exchange.take(file, newSites || !doubts.isEmpty());
    Outcome outcome = taken.outcome();
    terminal().out().println(taken.sentence());
    taken.notes().forEach(terminal().err()::println);
    Conflicts.warnings(workspace, outcome.sites()).forEach(terminal().err()::println);
    if (exchange.atOffice()) {
      new OfficeFolder(workspace).afterReceiving();
      terminal().err().println("Write the camp's receipt with 'towerlog sync export FILE'.");
    } else if (taken.label().fromOffice()) {
      terminal()
          .out()
          .println(OfficeLink.of(workspace).status().sentence(workspace.clock().instant()));
    }
    if (!outcome.problems().isEmpty()) {
      throw new Refused(String.join(" ", outcome.problems()));
    }
  }
}
