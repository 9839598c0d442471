package org.towerlog.app.features.surveys.imports;

import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Read carcasses: sex, length and perhaps age, a row a fish.")
public final class ImportCarcassesCommand extends SurveyImportCommand {
  @Option(
      names = "--overlap",
      paramLabel = "ask|replace|add",
      description =
          "When a year holds other imported fish: ask (default), replace them, or add to them.")
  private CarcassMerge.Overlap overlap = CarcassMerge.Overlap.ASK;

  @Option(
      names = "--lengths",
      paramLabel = "mm|cm",
      description = "The unit of length, when the file leaves it in doubt.")
  private CarcassRows.Unit unit = CarcassRows.Unit.AUTO;

  @Override
  Import read(Workspace workspace, InputFile input, Hints hints, FileDefaults defaults) {
    return new CarcassImport(workspace, input, hints, defaults, unit, overlap);
  }
}
