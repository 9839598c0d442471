package org.towerlog.app.server.upkeep;

import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.towerlog.app.platform.cli.FolderCommand;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Databases;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.StoreFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description =
        "Check the clock, the disk, the database, the backups and the link to the office.")
final class DoctorCommand extends FolderCommand {
  @Mixin private FormatOption format;

  private final Map<String, Diagnosis> found = new LinkedHashMap<>();

  @Override
  protected void run(DataFolder folder) {
    FolderDoctor files = new FolderDoctor(folder, terminal().clock());
    examine("disk", files::disk);
    examine("database", files::database);
    examine("backups", files::backups);
    if (!Databases.isPostgres(folder)) {
      examine("second folder", files::secondFolder);
    }
    examine("server", files::server);
    examineLink(folder);
    Report report =
        Report.rows(List.copyOf(found.entrySet()))
            .field("check", Map.Entry::getKey)
            .field("status", check -> check.getValue().status().name().toLowerCase(Locale.ROOT))
            .field("detail", check -> check.getValue().detail())
            .build();
    format.print(report, terminal());
    List<String> failed =
        found.entrySet().stream()
            .filter(check -> check.getValue().status() == Diagnosis.Status.FAILED)
            .map(Map.Entry::getKey)
            .toList();
    if (!failed.isEmpty()) {
      throw new Refused("Needs attention: " + String.join(", ", failed) + ".");
    }
  }

  private void examineLink(DataFolder folder) {
    Diagnosis unknown = Diagnosis.warning("It cannot be checked without a database.");
    found.put("office", unknown);
    found.put(
        "clock",
        Diagnosis.warning(
            "It is "
                + terminal().clock().instant().truncatedTo(ChronoUnit.MINUTES)
                + ". Compare that with a watch."));
    if (DatabaseCheck.hasDatabase(folder)) {
      try (Workspace workspace = open(folder, Workspace.Role.CAMP)) {
        LinkDoctor link = new LinkDoctor(workspace);
        examine("office", link::office);
        examine("clock", link::clock);
      } catch (StoreFailure e) {
        found.put("database", Diagnosis.failed(String.valueOf(e.getMessage())));
      }
    }
  }

  private interface Examination {
    Diagnosis run() throws IOException;
  }

  /** One check that fails does not stop the others. */
  private void examine(String name, Examination examination) {
    try {
      found.put(name, examination.run());
    } catch (IOException | Refused | StoreFailure e) {
      found.put(name, Diagnosis.failed(String.valueOf(e.getMessage())));
    }
  }
}
