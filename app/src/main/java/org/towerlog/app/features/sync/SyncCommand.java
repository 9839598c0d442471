package org.towerlog.app.features.sync;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.timing.SisterDays;
import org.towerlog.sync.OfficeAddress;
import org.towerlog.sync.Outcome;
import org.towerlog.sync.Progress;
import org.towerlog.ui.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Exchange records with the office, both ways.")
final class SyncCommand extends StoreCommand {
  private static final int LONG_SYNC = 5000;

  @Option(names = "--office", paramLabel = "URL", description = "The office's address. Remembered.")
  private @Nullable String office;

  @Option(names = "--token", paramLabel = "TOKEN", description = "This laptop's token. Remembered.")
  private @Nullable String token;

  @Option(
      names = "--trust",
      paramLabel = "FILE",
      description =
          "The office's own PEM certificate, if no public authority signed it. Remembered.")
  private @Nullable Path trust;

  @Option(
      names = "--allow-http",
      description = "Send the token unencrypted beyond this computer. Remembered for this office.")
  private boolean allowHttp;

  @Option(
      names = "--hour",
      paramLabel = "0-23|off",
      description = "When 'serve' syncs each night, on the site's clock (at first: 2).")
  private @Nullable String hour;

  private long shown;

  @Override
  protected void run(Workspace workspace) throws IOException {
    OfficeLink link = OfficeLink.of(workspace);
    String pem = trust == null ? null : SyncFeature.readPem(trust);
    OfficeAddress address = link.settings().addressWith(office, token, allowHttp, pem);
    if (hour != null) {
      link.settings().setHour(hour);
    }
    long sisterBefore = sisterRevisions(workspace);
    Outcome outcome = link.sync(address, this::show);
    long derived = sisterRevisions(workspace) - sisterBefore;
    terminal()
        .out()
        .printf(
            "Sent %s and received %s for %s, in %s.%n",
            Words.count(outcome.sent(), "change"),
            Words.fish(outcome.received()),
            String.join(", ", outcome.sites()),
            Words.count(outcome.bytes(), "byte"));
    if (derived > 0) {
      terminal()
          .err()
          .printf(
              "Received for the outlook: %s to the sister river's daily estimates, which the office works out.%n",
              Words.count(derived, "change"));
    }
    outcome.notes().forEach(terminal().err()::println);
    Conflicts.warnings(workspace, outcome.sites()).forEach(terminal().err()::println);
    if (!outcome.problems().isEmpty()) {
      throw new Refused("The sync is not complete. " + String.join(" ", outcome.problems()));
    }
    terminal().out().println(link.status().sentence(workspace.clock().instant()));
  }

  /** A line for each tenth of a long sync, and nothing on a usual night. */
  private void show(Progress progress) {
    if (progress.found() >= LONG_SYNC
        && (progress.moved() - shown >= progress.found() / 10 || shown == 0)) {
      shown = progress.moved();
      terminal().err().println(SyncStatus.words(progress));
      terminal().err().flush();
    }
  }

  private static long sisterRevisions(Workspace workspace) {
    String query = "SELECT count(*) FROM revision WHERE kind = ?";
    return workspace
        .store()
        .database()
        .read(sql -> sql.first(query, row -> row.getLong(1), SisterDays.KIND.name()))
        .orElse(0L);
  }
}
