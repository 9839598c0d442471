package org.towerlog.app.features.sonar.imports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.features.sonar.files.LengthUnit;
import org.towerlog.app.features.sonar.files.SonarFiles;
import org.towerlog.app.platform.cli.SiteOption;
import org.towerlog.app.platform.imports.Folders;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.ImportCommand;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code import sonar}. */
@Command(
    description =
        "Import ARISFish, DIDSON or Echotastic exports, a compiled table or a hand-kept log.")
public final class ImportSonarCommand extends ImportCommand {
  private static final int FILES_BETWEEN_REPORTS = 250;

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, or folders to search.")
  private List<Path> paths;

  @Mixin private SiteOption siteOption;

  @Option(
      names = "--station",
      required = true,
      paramLabel = "NAME",
      description = "The station that made the recordings.")
  private String station;

  @Option(
      names = "--match",
      paramLabel = "TEXT",
      description = "Take only recordings with this in their path, in any letter case.")
  private @Nullable String match;

  @Option(
      names = "--length-unit",
      paramLabel = "m|cm|mm",
      description = "The unit of the lengths, if Towerlog asks.")
  private @Nullable LengthUnit unit;

  @Option(
      names = "--minutes",
      paramLabel = "N",
      description = "The length of each recording, in minutes, where its file does not say.")
  private @Nullable Double minutes;

  @Option(
      names = "--replace",
      description = "Also overwrite recordings that were typed, reviewed later or deleted.")
  private boolean replace;

  @Option(
      names = "--undo",
      description = "Take these files back out of the station, and put back what they replaced.")
  private boolean undo;

  @Override
  protected Import read(Workspace workspace, Hints given) throws IOException {
    Site site = siteOption.site(workspace);
    SonarImport all =
        new SonarImport(
            site,
            new SonarFiles(SonarLog.station(site, station), given, unit, minutes),
            match,
            replace);
    for (Path path : paths) {
      List<Folders.Entry> exports =
          Folders.list(
              path, closed -> all.unread().put(closed.toString(), closed + " cannot be opened."));
      String chosen = Folders.chosen(path);
      for (int i = 0; i < exports.size(); i++) {
        Folders.Entry export = exports.get(i);
        all.add(export.below(), chosen, () -> InputFile.read(export.file()));
        if ((i + 1) % FILES_BETWEEN_REPORTS == 0) {
          terminal()
              .err()
              .println(
                  "Read "
                      + Words.fish(i + 1)
                      + " of "
                      + Words.count(exports.size(), "file")
                      + "...");
        }
      }
    }
    return undo ? all.undoing() : all;
  }

  @Override
  protected List<Path> files() {
    return paths;
  }
}
