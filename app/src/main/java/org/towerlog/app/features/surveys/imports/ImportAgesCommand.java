package org.towerlog.app.features.surveys.imports;

import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;

@Command(description = "Read ages from scales: card, position and age.")
public final class ImportAgesCommand extends SurveyImportCommand {
  @Override
  Import read(Workspace workspace, InputFile input, Hints hints, FileDefaults defaults) {
    return new AgeImport(workspace, input, hints, defaults);
  }
}
