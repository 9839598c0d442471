package org.towerlog.app.features.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towerlog.app.Camp;
import org.towerlog.app.escapement.history.History;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.testing.Shared;

class HistoryImportTest {
  private static final String IMPORT = "import daily-history --site salcha --species chinook";
  private static final String SHEET =
      "King salmon,,,,\n,2019,,2020,\nDate,Daily,Cum,Daily,Cum\n1-Jul,12,v,,\n2-Jul,-3,s,7.5,0\n3-Jul,,0,9,n\n";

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

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("history.csv"), text);
  }

  private List<String> stored() {
    String query =
        "SELECT year || ' ' || date || ' ' || fish || ' ' || source FROM daily_history ORDER BY date";
    return camp.workspace()
        .store()
        .database()
        .read(sql -> sql.list(query, row -> row.getString(1)));
  }

  /** The numbers of days by code were counted by a separate script. */
  @ParameterizedTest
  @CsvSource({
    "SalchaKing,986,17,16,122",
    "ChenaKing,723,83,98,149",
    "SalchaChum,977,7,0,158",
    "ChenaChum,704,83,103,128"
  })
  void theAgencysSheetsAreReadAsTheyAreAndASecondImportChangesNothing(
      String sheet, int tower, int sonar, int undocumented, int interpolated) {
    Path file =
        Shared.file("field-data/chena-salcha-2024/history/" + sheet + "_historic_runtiming.csv");
    Camp.Result first = camp.ok(IMPORT, file);
    assertThat(first.out())
        .contains(
            "%d tower, %d sonar and %d undocumented days, and %d interpolated"
                .formatted(tower, sonar, undocumented, interpolated));
    assertThat(first.err().contains("row 60, column AM (Cum): 7200"))
        .isEqualTo(sheet.equals("SalchaKing"));
    assertThat(first.err().contains("The title names chum")).isEqualTo(sheet.endsWith("Chum"));
    assertThat(camp.ok(IMPORT, file).out()).contains("0 new, 0 changed");
  }

  @Test
  void codesSayHowEachDayWasReachedAndABlankIsNoDay() throws IOException {
    camp.ok(IMPORT + " --dry-run", file(SHEET));
    assertThat(stored()).isEmpty();
    camp.ok(IMPORT, file(SHEET + "Total,9,,16.5,\n"));
    assertThat(stored())
        .containsExactly(
            "2019 2019-07-01 12.0 tower",
            "2019 2019-07-02 -3.0 sonar",
            "2020 2020-07-02 7.5 interpolated",
            "2020 2020-07-03 9.0 undocumented");
    assertThat(
            History.days(camp.workspace(), camp.workspace().site("salcha"), "chinook")
                .fish()
                .values())
        .containsExactly(12.0, 0.0, 9.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Date,2019\n1-Jul,0\n2-Jul,5\n",
        ",2019,\nDate,Daily,Cum\n1-Jul,0,0\n2-Jul,5,5\n",
        "Run of 2019,2019\nDate,Estimate\n2019-07-01,0\n2019-07-02,5\n",
        "Year;Day;Fish\n2019;1 Jul;0\n2019;2 Jul;5\n",
        "date,method,estimate,in_progress\n2019-07-01,n,0,false\n2019-07-02,n,5,false\n2019-07-03,none,,false\n2019-07-04,tower,2,true\n"
      })
  void otherUsualLayoutsAreRead(String sheet) throws IOException {
    camp.ok(IMPORT, file(sheet));
    assertThat(stored())
        .containsExactly("2019 2019-07-01 0.0 undocumented", "2019 2019-07-02 5.0 undocumented");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "9,n|9,x|row 6, column E (Cum) has \"x\": the meaning of",
        "9,n|many,n|row 6, column D (Daily)",
        "9,n|99999999999,n|no river passes more",
        "2-Jul|1-Jul|an earlier row gives another estimate",
        "2-Jul||a date is needed",
        "2020|2019|in the sheet twice",
        "2020||needs its year",
        "2020|2150|history runs from 1900 to today",
        ",2019,,2020,||needs a row of years"
      })
  void aFaultIsNamedAndNothingIsStored(String good, String bad, String message) throws IOException {
    assertThat(camp.refused(IMPORT, file(SHEET.replace(good, bad == null ? "" : bad))))
        .contains("history.csv", message);
    assertThat(stored()).isEmpty();
  }

  @Test
  void anImportedYearCanBeRemovedByALeadWithAReason() throws IOException {
    camp.ok(IMPORT, file(SHEET));
    String path = "/sites/salcha/outlook/history/remove?species=chinook";
    LeadPin.set(camp.workspace(), "1234");
    assertThat(camp.web().post(path, "remove=2019&by=AB&reason=No").body())
        .contains("pin is needed");
    assertThat(camp.web().post(path, "remove=2019&by=AB&pin=1234").body()).contains("is needed");
    assertThat(camp.web().post(path, "remove=2019&by=AB&pin=1234&reason=Wrong+river").status())
        .isEqualTo(204);
    assertThat(stored()).hasSize(2).allMatch(day -> day.startsWith("2020"));
  }
}
