package org.towerlog.app.features.surveys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.testing.Shared;

class CarcassImportTest {
  private static final String PUBLISHED = "published/matter-tyers-2020/";
  private static final String SEASON = " --site salcha --year 2017 --species chinook";

  @TempDir Path folder;
  private Camp camp;

  @BeforeEach
  void open() {
    camp = new Camp(folder.resolve("data")).withSalcha();
  }

  @AfterEach
  void close() {
    camp.close();
  }

  private Path file(String rows) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "fish", ".csv"), rows.replace('|', '\n') + "\n");
  }

  private List<String> stored() {
    return camp.workspace()
        .store()
        .database()
        .read(
            sql ->
                sql.list(
                    "SELECT coalesce(sex, '?'), length_mm, age FROM carcasses ORDER BY 2, 1",
                    row -> row.getString(1) + " " + row.getString(2) + " " + row.getString(3)));
  }

  @Test
  void theLongFileImportsWholeWithItsBadRowsListedAndOnlyOnce() {
    camp.ok("site add chena --name Chena --species chinook,chum");
    Path file = Shared.file("field-data/chena-salcha-2024/history/AllCarcassData_upto2024.csv");
    Camp.Result first = camp.ok("import carcasses", file);
    assertThat(first.out()).contains("43,155 new");
    assertThat(first.err())
        .contains("row 41419, column B (Length) has \"32\"", "unknown sex, kept (243)");
    assertThat(stored()).hasSize(43_155);

    long stamp = camp.workspace().store().stamp("salcha");
    assertThat(camp.ok("import carcasses --site salcha", file).out())
        .contains("0 new, 0 changed, 20,815 unchanged");
    assertThat(camp.workspace().store().stamp("salcha")).isEqualTo(stamp);
  }

  @Test
  void aColumnThatTheFileLacksIsNotCalledBlank() throws IOException {
    Path file =
        Files.writeString(folder.resolve("fish.csv"), "species,sex,length\nchinook,F,800\n");
    assertThat(camp.refused("import carcasses --site salcha", file))
        .contains("fish.csv has no column \"Year\"", "--year")
        .doesNotContain("blank");
  }

  @Test
  void thePitkaForkIn2015HasItsCheckValues() {
    camp.ok("site add weir --name Weir --species chinook");
    camp.ok(
        "import carcasses --site weir", Shared.file("field-data/pitka-fork/Salmon-Pitka_asl.csv"));
    List<JsonNode> rows = new ArrayList<>();
    camp.json("composition --site weir --year 2015 --species chinook").forEach(rows::add);
    assertThat(rows.stream().mapToInt(row -> row.get("fish").asInt()).sum()).isEqualTo(229);
    rows.removeIf(row -> !row.get("sex").asText().equals("female"));
    assertThat(rows.stream().mapToInt(row -> row.get("fish").asInt()).sum()).isEqualTo(84);
    rows.removeIf(row -> !"1.4".equals(row.get("age").textValue()));
    assertThat(rows.get(0).get("fish").asInt()).isEqualTo(50);
    assertThat(rows.get(0).get("mean_length_mm").asDouble()).isCloseTo(798.60, within(0.005));
    assertThat(rows.get(0).get("length_se").asDouble()).isCloseTo(6.67, within(0.005));
    assertThat(rows.get(0).get("estimate").isNull()).isTrue();
  }

  @Test
  void theSalchaIn2017HasThePublishedNumbersOfEachSex() {
    camp.ok("import carcasses" + SEASON, Shared.file(PUBLISHED + "carcass-samples-2017.csv"));
    camp.ok(
        "import annual-estimates --species chinook",
        Shared.file(PUBLISHED + "annual-chinook-escapement.csv"));
    JsonNode sexes = camp.json("composition --rows sex" + SEASON);
    assertThat(sexes.get(0).get("estimate").asDouble()).isCloseTo(2716, within(0.5));
    assertThat(sexes.get(1).get("estimate").asDouble()).isCloseTo(1479, within(0.5));
    assertThat(sexes.get(1).get("share_se").asDouble()).isCloseTo(0.073, within(0.0005));

    camp.ok("survey sampling --site salcha --species chinook --ratio 1");
    assertThat(camp.json("composition --rows sex" + SEASON).get(1).get("share").asDouble())
        .isEqualTo(205.0 / 504);
  }

  @Test
  void aLaterCopyAddsOnlyItsNewFishAndAges() throws IOException {
    Path earlier = file("sex,length|F,800|F,800");
    camp.ok("import carcasses" + SEASON, earlier);
    assertThat(
            camp.ok(
                    "import carcasses" + SEASON,
                    file("sex,length,age|m,600,12|f,800,\"1,4\"|f,800,"))
                .out())
        .contains("1 new, 1 changed, 1 unchanged");
    camp.ok("import carcasses" + SEASON, earlier);
    assertThat(stored())
        .containsExactlyInAnyOrder("male 600 1.2", "female 800 1.4", "female 800 null");
  }

  @Test
  void aFileThatMayBeACorrectionOrAFurtherSampleIsAQuestion() throws IOException {
    camp.ok("import carcasses" + SEASON, file("sex,length|f,800|m,600"));
    Path other = file("sex,length|f,800|m,610");
    assertThat(camp.refused("import carcasses" + SEASON, other))
        .contains("--overlap replace", "--overlap add");
    camp.ok("import carcasses --overlap add" + SEASON, other);
    camp.ok("import carcasses --overlap add" + SEASON, other);
    assertThat(stored()).hasSize(4);
    camp.ok("import carcasses --overlap replace" + SEASON, other);
    assertThat(stored()).containsExactly("male 610 null", "female 800 null");
  }

  @Test
  void filesOfDifferentDaysAreDifferentFish() throws IOException {
    camp.ok("import carcasses" + SEASON, file("date,sex,length|2017-08-01,f,800"));
    camp.ok("import carcasses" + SEASON, file("date,sex,length|2-Aug,f,800"));
    assertThat(stored()).hasSize(2);
  }

  @Test
  void centimetresAreAskedAbout() throws IOException {
    Path file = file("sex,length|f,80.5|m,110");
    assertThat(camp.refused("import carcasses" + SEASON, file)).contains("--lengths cm");
    camp.ok("import carcasses --lengths cm" + SEASON, file);
    assertThat(stored()).containsExactly("female 805 null", "male 1100 null");
  }

  @Test
  void anotherRiversFishNeverLandAtThisSite() throws IOException {
    camp.ok("site add chena --name Chena --species chinook");
    assertThat(camp.refused("import carcasses" + SEASON, file("river,sex|Chena River,f")))
        .contains("--river");
    assertThat(
            camp.ok("import carcasses" + SEASON, file("river,sex|Little Salcha,f|SALCHA,m")).out())
        .contains("Little Salcha are left out");
    assertThat(stored()).containsExactly("male null null");
  }

  @Test
  void aRefusedFileAndADryRunStoreNothing() throws IOException {
    assertThat(
            camp.refused(
                "import carcasses --site salcha", file("year,species,sex|2017,King,f|20x7,King,f")))
        .contains("row 3", "year");
    camp.ok("import carcasses --dry-run" + SEASON, file("sex|f"));
    assertThat(stored()).isEmpty();
  }

  @Test
  void agesFindTheirFishByCardAndPosition() throws IOException {
    camp.ok("import carcasses" + SEASON, file("sex,length,card,position|f,800,007,1|m,600,7,2"));
    Camp.Result ages =
        camp.ok("import ages" + SEASON, file("Card;Position;Age|7;1;1,4|7;2;R|8;1;1,3"));
    assertThat(ages.err()).contains("no fish at their card", "row 4");
    assertThat(stored()).containsExactly("male 600 x.x", "female 800 1.4");
  }
}
