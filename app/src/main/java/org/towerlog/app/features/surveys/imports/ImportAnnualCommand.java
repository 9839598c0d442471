package org.towerlog.app.features.surveys.imports;

import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;

@Command(
    description =
        "Read escapements found by other means: year, estimate, and perhaps se and method.")
public final class ImportAnnualCommand extends SurveyImportCommand {
  @Override
  Import read(Workspace workspace, InputFile input, Hints hints, FileDefaults defaults) {
    return new AnnualImport(workspace, input, hints, defaults);
  }
}
