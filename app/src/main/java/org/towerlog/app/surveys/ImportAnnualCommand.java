package org.towerlog.app.surveys;

import org.towerlog.app.imports.Import;
import org.towerlog.app.tables.Hints;
import org.towerlog.app.tables.InputFile;
import org.towerlog.app.workspace.Workspace;
import picocli.CommandLine.Command;

@Command(
    description =
        "Read escapements found by other means: year, estimate, and perhaps se and method.")
final class ImportAnnualCommand extends SurveyImportCommand {
  @Override
  Import read(Workspace workspace, InputFile input, Hints hints, FileDefaults defaults) {
    return new AnnualImport(workspace, input, hints, defaults);
  }
}
