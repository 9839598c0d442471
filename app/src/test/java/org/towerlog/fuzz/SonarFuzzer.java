package org.towerlog.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.towerlog.app.features.sonar.Exports;
import org.towerlog.app.features.sonar.files.SonarFiles;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.store.Refused;

/** Any bytes, read as a sonar export under each sort of name, give recordings or a refusal. */
public final class SonarFuzzer {
  private static final List<String> NAMES =
      List.of("FCe_fuzz_2025-07-21_030000_ID_AB.txt", "fuzz_2025-07-21_012.txt", "fuzz.txt");

  private SonarFuzzer() {}

  /** Writes the made-up exports into a folder, as seeds. */
  public static void main(String[] folder) throws IOException {
    List<String> seeds = Exports.ofEachLayout();
    Path corpus = Files.createDirectories(Path.of(folder[0]));
    for (int i = 0; i < seeds.size(); i++) {
      Files.writeString(corpus.resolve("seed-" + i), seeds.get(i));
    }
  }

  public static void fuzzerTestOneInput(byte[] bytes) {
    for (String name : NAMES) {
      try {
        new SonarFiles("left", Hints.NONE, null).read(InputFile.of(name, bytes));
      } catch (Refused refused) {
        if (!String.valueOf(refused.getMessage()).contains(name)) {
          throw new AssertionError("A refusal must name the file", refused);
        }
      }
    }
  }
}
