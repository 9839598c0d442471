package org.towerlog.app.surveys;

import org.towerlog.app.imports.Import;
import org.towerlog.app.tables.Hints;
import org.towerlog.app.tables.InputFile;
import org.towerlog.app.workspace.Workspace;
import picocli.CommandLine.Command;

@Command(description = "Read ages from scales: card, position and age.")
final class ImportAgesCommand extends SurveyImportCommand {
  @Override
  Import read(Workspace workspace, InputFile input, Hints hints, FileDefaults defaults) {
    return new AgeImport(workspace, input, hints, defaults);
  }
}
