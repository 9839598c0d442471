package org.towerlog.app.features.sonar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.store.Store;
import org.towerlog.store.sonar.SisterFish;
import org.towerlog.store.sonar.SpeciesHistory;
import org.towerlog.testing.Shared;

class SisterPriorsTest {
  private static final String FOLDER = "field-data/chena-salcha-2024/";
  private static final String SEASON = " --site salcha --year 2024";

  @TempDir private Path folder;

  @Test
  void aLaptopWithoutTheSistersRecordsHasTheOfficesPriorsAndEstimates() throws IOException {
    try (Camp office = new Camp(folder.resolve("office")).withSalcha();
        Camp laptop = new Camp(folder.resolve("laptop")).withSalcha()) {
      office.ok("site add chena --name Chena --species chinook,chum --sister salcha");
      office.ok("office add-device laptop --sites salcha");
      for (String river : List.of("Salcha", "Chena")) {
        office.importSheets(river);
        office.ok(
            "import species-history --site " + river.toLowerCase(Locale.ROOT),
            Shared.file(FOLDER + "history/" + river + "_historic_2024.csv"));
      }
      List<String> carcasses =
          Files.readAllLines(
              Shared.file(FOLDER + "history/AllCarcassData_upto2024.csv"),
              StandardCharsets.ISO_8859_1);
      office.ok(
          "import carcasses",
          Files.write(
              folder.resolve("chena.csv"),
              carcasses.stream().filter(row -> !row.contains("Salcha")).toList()));
      for (String station : List.of("Tower", "Gravel")) {
        laptop.ok(
            "import sonar --site salcha --station " + station,
            Shared.file(FOLDER + "sonar/Salcha " + station + " 2024.csv"));
      }
      laptop.ok("sync export", folder.resolve("bundle.towerlog"));
      office.ok("sync import", folder.resolve("bundle.towerlog"));
      office.ok("sync export --sites salcha", folder.resolve("receipt.towerlog"));
      laptop.ok("sync import", folder.resolve("receipt.towerlog"));

      Camp.Result priors = laptop.ok("sonar priors" + SEASON);
      assertThat(priors.err()).contains("Chena carcasses", "at the sister river");
      assertThat(priors.out()).isEqualTo(office.ok("sonar priors" + SEASON).out());
      String daily = "daily --species chinook" + SEASON;
      assertThat(laptop.json(daily)).isEqualTo(office.json(daily));
      Store store = laptop.workspace().store();
      assertThat(store.all(SpeciesHistory.KIND, "chena")).isEmpty();
      assertThat(
              SisterFish.KIND.encode(
                  store.find(SisterFish.KIND, "salcha", "2024").orElseThrow().value()))
          .hasSizeLessThan(1200);
    }
  }
}
