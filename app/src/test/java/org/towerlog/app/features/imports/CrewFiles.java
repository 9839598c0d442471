package org.towerlog.app.features.imports;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;

/** A camp with the two sites that the files under {@code cases} were invented for. */
abstract class CrewFiles {
  @TempDir Path folder;
  Camp camp;

  @BeforeEach
  void addSites() {
    camp = new Camp(folder.resolve("data"));
    camp.ok("site add alder --species chinook,chum --stations north --name", "Alder River");
    camp.ok("site add ten --species sockeye --period 10 --name", "Ten River");
  }

  @AfterEach
  void close() {
    camp.close();
  }

  static Path example(String name) {
    try {
      return Path.of(Objects.requireNonNull(CrewFiles.class.getResource("/cases/" + name)).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A file with these rows, which are separated by bars. */
  Path file(String rows) throws IOException {
    Path file = Files.createTempDirectory(folder, "in").resolve("table.csv");
    return Files.writeString(file, rows.replace('|', '\n') + "\n");
  }

  double estimate(String site, String species, String date) {
    String season = " --year " + date.substring(0, 4) + " --species " + species;
    for (JsonNode day : camp.json("daily --site " + site + season)) {
      if (day.get("date").asText().equals(date)) {
        return day.get("estimate").asDouble();
      }
    }
    throw new AssertionError("There is no " + date);
  }
}
