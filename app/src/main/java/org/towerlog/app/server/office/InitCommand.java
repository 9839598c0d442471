package org.towerlog.app.server.office;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Mark a data folder as the office's, so that its bundles are receipts.")
final class InitCommand extends OfficeCommand {
  @Option(names = "--force", description = "Do it even if the folder syncs to another office.")
  private boolean force;

  @Option(names = "--undo", description = "Take the mark off. Records, people and tokens stay.")
  private boolean undo;

  @Override
  protected boolean refusesLaptop() {
    return !force && !undo;
  }

  @Override
  protected void run(Office office) {
    if (undo) {
      office.folder().unmark();
      terminal().out().println("This folder is not an office. Its bundles confirm nothing.");
    } else {
      office.folder().mark();
      terminal().out().println("What 'towerlog sync export FILE' writes here is a receipt.");
    }
  }
}
