package org.towerlog.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.towerlog.app.Camp;
import org.towerlog.app.features.counts.imports.CountImporters;
import org.towerlog.app.features.surveys.imports.SurveyImporters;
import org.towerlog.app.features.timing.imports.HistoryImporter;
import org.towerlog.app.platform.imports.Answers;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.imports.SentFile;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;

/** Any bytes, read as counts, history or samples, give an import or a refusal and nothing else. */
public final class ImportFuzzer {
  private static final Camp CAMP = camp();
  private static final Site SITE = CAMP.workspace().site("alder");
  private static final Answers ANSWERS = new Answers(Map.of("species", List.of("chinook")));
  private static final List<Importer> IMPORTERS =
      Stream.of(CountImporters.ALL, SurveyImporters.all(), List.of(HistoryImporter.KIND))
          .flatMap(List::stream)
          .toList();

  private ImportFuzzer() {}

  private static Camp camp() {
    try {
      Camp camp = new Camp(Files.createTempDirectory("towerlog-fuzz"));
      camp.ok("site add alder --name Alder --species chinook,chum");
      return camp;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void fuzzerTestOneInput(byte[] bytes) {
    InputFile file = InputFile.of("2023.csv", bytes);
    Upload upload =
        new Upload(
            CAMP.workspace(),
            SITE,
            ANSWERS,
            Hints.NONE,
            List.of(new SentFile("file", file.name(), "", () -> file)));
    for (Importer importer : IMPORTERS) {
      try {
        if (importer.recogniser().apply(upload) != Importer.Fit.NO) {
          importer.reader().apply(upload);
        }
      } catch (Refused refused) {
        if (refused.getMessage() == null) {
          throw new AssertionError("A refusal must give its cause", refused);
        }
      }
    }
  }
}
