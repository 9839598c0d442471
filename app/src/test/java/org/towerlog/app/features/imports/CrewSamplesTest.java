package org.towerlog.app.features.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Carcasses, annual estimates and harvests as other crews keep them. */
class CrewSamplesTest extends CrewFiles {
  private List<String> query(String columns, String view) {
    return camp.workspace()
        .store()
        .database()
        .read(
            sql ->
                sql.list(
                    "SELECT " + columns + " FROM " + view + " ORDER BY 1",
                    row -> row.getString(1)));
  }

  private List<String> fish() {
    return query(
        "site || ' ' || species || ' ' || sex || ' ' || length_mm || coalesce(' ' || age, '')",
        "carcasses");
  }

  @Test
  void codedSexesAreAskedAboutAndRemembered() throws IOException {
    Path file = example("headings/coded-asl.csv");
    assertThat(camp.refused("import carcasses", file))
        .contains("\"1\", \"2\"", "--code sexID:1=male");
    assertThat(camp.refused("import carcasses --code sexID:1=male", file))
        .contains("meaning of \"2\"");
    camp.ok("import carcasses --code sexID:1=male --code sex:2=female", file);
    assertThat(fish())
        .containsExactly("alder chinook female 845 1.4", "alder chinook male 720 1.3");
    assertThat(camp.ok("import carcasses --site alder", file).out()).contains("2 unchanged");
  }

  @Test
  void aFileThatNamesNoRiverGoesOnlyWhereItIsSent() {
    camp.ok("site add creek --name Creek --species chinook");
    Path file = example("site-name/no-river.csv");
    assertThat(camp.refused("import carcasses", file)).contains("--site");
    assertThat(camp.ok("import carcasses --site alder", file).err()).contains("read as Chinook");
    assertThat(fish())
        .containsExactly("alder chinook female 810 1.4", "alder chinook male 705 1.3");
  }

  @Test
  void agesTellTheSpeciesOnlyIfNoFishCanBeAChum() throws IOException {
    for (String age : List.of("0.3", "x.3", "")) {
      assertThat(
              camp.refused(
                  "import carcasses --site alder --year 2021",
                  file("Sex,Length,Age|F,810,1.4|M,600," + age)))
          .contains("the species is needed");
    }
  }

  @Test
  void unitsSpeciesCodesAndTotalsAreRead() throws IOException {
    camp.ok(
        "import carcasses --site alder",
        file(
            "Month,Day,Year,Spp,Sex,MEF|,,,,M/F,(cm)|7,14,2021,410,F,80.5|7,14,2021,Dog salmon,M,61|Total,,,,2,"));
    assertThat(fish()).containsExactly("alder chinook female 805", "alder chum male 610");
  }

  @Test
  void whatCouldChangeAFishIsAskedAbout() throws IOException {
    String carcasses = "import carcasses --site alder --year 2021 --species chum";
    assertThat(camp.refused(carcasses, file("Sex,Body length|F,600"))).contains("may hold lengths");
    assertThat(camp.refused(carcasses, file("Sex,Length,Count|F,600,3"))).contains("or count them");
    assertThat(camp.refused(carcasses, file("Species,Sex,Length|Chinook jack,M,400")))
        .contains("--code");
    assertThat(camp.ok(carcasses, file("River,Sex,Length|Birch Creek,F,600")).err())
        .contains("Warning", "Birch Creek");
  }

  @Test
  void anAnswerForOneSpeciesIsNotTakenForAnother() throws IOException {
    Path file = file("Year,K,C|2020,100,900|Mean,100,900");
    camp.ok("import annual-estimates --site alder --species chinook --map estimate=K", file);
    assertThat(camp.refused("import annual-estimates --site alder --species chum", file))
        .contains("--map");
    assertThat(
            camp.refused(
                "import annual-estimates --site ten", file("Year,Escapement|,(thousands)|2020,12")))
        .contains("single fish");
  }

  @Test
  void aHarvestTableGivesOnlyItsRowsOfTheSpecies() throws IOException {
    assertThat(
            camp.ok(
                    "import harvest --site alder --species chinook",
                    file("Year,Species,Harvest|2019,Chum,900|2020,King,40"))
                .out())
        .contains("1 year from 2020 to 2020", "1 row (Chum)");
  }
}
