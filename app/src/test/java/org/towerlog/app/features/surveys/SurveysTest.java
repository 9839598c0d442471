package org.towerlog.app.features.surveys;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.app.Web;
import org.towerlog.app.escapement.sonar.Carcasses;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.store.Store;
import org.towerlog.store.surveys.BoatSurvey;
import org.towerlog.store.surveys.Specimen;

class SurveysTest {
  private static final String PAGES = "/sites/salcha/surveys/";
  private static final String SEASON = "?year=2024&species=chinook";
  private static final String FISH = "by=AB&date=2024-08-02&sex=female&card=1&position=1&length=";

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

  private Web.Reply post(String page, String form) {
    return camp.web().post(PAGES + page + SEASON, form);
  }

  private List<Specimen> carcasses() {
    return Carcasses.of(
        camp.workspace().store(), new SeasonKey(camp.workspace().site("salcha"), 2024, "chinook"));
  }

  @Test
  void aRetriedSaveIsOneFishAndAPositionHoldsOnlyOne() {
    assertThat(post("carcasses", FISH + "800&fish=a").body()).contains("1 of 417");
    assertThat(post("carcasses", FISH + "800&fish=a").body()).contains("1 of 417");
    assertThat(post("carcasses", FISH + "700&fish=b").body()).contains("holds another fish");
    assertThat(carcasses()).hasSize(1);
  }

  @Test
  void anUnlikelyLengthIsSavedOnceCheckedAndAnImpossibleOneNever() {
    assertThat(post("carcasses", FISH + "80&checked=80&fish=a").body())
        .contains("from 100 to 1700");
    assertThat(post("carcasses", FISH + "1250&fish=a").body()).contains("unlikely");
    assertThat(post("carcasses", FISH + "1250&checked=1250&fish=a").status()).isEqualTo(200);
  }

  @Test
  void aFileDoesNotDoubleTypedFishOrReplaceTypedAges() throws IOException {
    post("carcasses", FISH + "800&fish=a");
    post("ages", "by=CD&card=1&age1=14");
    Path file =
        Files.writeString(folder.resolve("f.csv"), "sex,length,card,position,age\nf,800,1,1,1.3\n");
    String season = " --site salcha --year 2024 --species chinook";
    assertThat(camp.ok("import carcasses" + season, file).out()).contains("typed in already");
    assertThat(camp.ok("import ages" + season, file).err()).contains("theirs are kept");
    assertThat(carcasses()).extracting(Specimen::age).containsExactly("1.4");
  }

  @Test
  void anAgeThatSomeoneElseTypedMeanwhileIsNotOverwritten() {
    post("ages", "by=CD&card=1&age1=1.4");
    assertThat(post("ages", "by=EF&card=1&age1=1.3").body()).contains("changed by CD");
  }

  @Test
  void theHighestBoatSurveyStandsAgainstTheGoal() {
    camp.ok("site add delta --name Delta --species coho --goal coho=5200-17000");
    String boat = "survey boat --site delta --species coho --date 2017-";
    camp.ok(boat + "10-20 --mile 1=3000");
    camp.ok(boat + "11-01 --mile 1=9000:17 --mile 2.5=550:50");
    assertThat(camp.refused(boat + "11-01 --mile 1=1")).contains("--reason");
    assertThat(camp.ok("escapements --site delta --species coho --format csv").out())
        .endsWith("\n2017,9617,,true,Boat survey,within\n");
    assertThat(
            camp.json("survey list --site delta --species coho --year 2017")
                .findValuesAsText("goal_status"))
        .containsExactly("below", "within");
  }

  @Test
  void anAerialCountIsShownAsAShareOfTheEstimate() {
    post("annual", "by=AB&year=2024&estimate=4,000&se=300&method=Mark-recapture");
    post("aerial", "by=AB&date=2024-07-25&fish=1000&grade=fair");
    assertThat(
            camp.ok("survey list --site salcha --year 2024 --species chinook --format csv").out())
        .contains("2024-07-25,aerial,1000,,,,fair,0.25");
  }

  @Test
  void aSurveyMovedToAnotherDayLeavesNothingBehind() {
    post("boat", "by=AB&date=2024-08-01&mile=1&live=5&dead=&mile=2&live=&dead=");
    Store store = camp.workspace().store();
    String version = store.all(BoatSurvey.KIND, "salcha").get(0).version();
    post(
        "boat",
        "by=AB&date=2024-08-03&mile=1&live=5&dead=0&was=2024-08-01/chinook&version=" + version);
    assertThat(store.all(BoatSurvey.KIND, "salcha"))
        .extracting(stored -> stored.value().key() + " " + stored.value().dead())
        .containsExactly("2024-08-03/chinook 0");
  }

  @Test
  void everySurveyRecordTravelsInABundle() {
    post("carcasses", FISH + "800&fish=a");
    post("ages", "by=CD&card=1&age1=14");
    post("annual", "by=AB&year=2024&estimate=4000&se=300&method=Mark-recapture");
    post("sampling", "by=AB&target=300&ratio=0.5&variance=0.01");
    post("aerial", "by=AB&date=2024-07-25&fish=1000&grade=fair");
    post("boat", "by=AB&date=2024-08-01&mile=1&live=5&dead=1");
    Path bundle = folder.resolve("stick.bundle");
    camp.ok("sync export", bundle);
    try (Camp office = new Camp(folder.resolve("office"))) {
      office.ok("sync import", bundle);
      for (String report : List.of("composition", "survey list")) {
        String command = report + " --site salcha --year 2024 --species chinook";
        assertThat(office.json(command)).hasSize(2).isEqualTo(camp.json(command));
      }
    }
  }

  @Test
  void aTechnicianEntersFishFromTheKeyboardAndTheOfficeAgesThem() {
    camp.clock.set("2024-08-02T10:00");
    try (Chromium browser = new Chromium()) {
      Page page = browser.open(camp.web().base() + "/sites/salcha/surveys");
      page.fill("[name=by]", "AB");
      page.fill("[name=card]", "1");
      page.fill("[name=position]", "9");
      page.focus("[name=length]");
      int saved = 0;
      for (String keys : List.of("f812\n", "m1250\n\n", "u640\n")) {
        camp.clock.set("2024-08-02T10:0" + saved);
        page.keyboard().type(keys);
        page.getByText(++saved + " of 417 fish").waitFor();
      }
      Chromium.inspect(page, "carcasses");
      assertThat(carcasses())
          .extracting(
              fish ->
                  fish.sex() + " " + fish.lengthMm() + " " + fish.card() + "/" + fish.position())
          .containsExactly("female 812 1/9", "male 1250 1/10", "null 640 2/1");

      page.getByText("Sex unknown, 640 mm").last().click();
      page.getByText("Delete").click();
      page.getByText("2 of 417 fish").waitFor();

      page.click("text=Ages");
      page.locator("[name=age9]:focus").waitFor();
      Chromium.inspect(page, "ages");
      page.keyboard().type("14\n1.5\n");
      page.getByText("2 ages saved").waitFor();
      assertThat(carcasses()).extracting(Specimen::age).containsExactly("1.4", "1.5");

      page.click("text=Boat and air");
      page.click("text=Add a boat survey");
      page.getByText("0 fish in all").waitFor();
      page.locator("[name=live]").last().focus();
      page.keyboard().type("3000\n12\n400");
      page.getByText("3,412 fish in all").waitFor();
      Chromium.inspect(page, "boat");
      page.click("button:text-is('Save')");
      page.getByText("✓ Within").waitFor();
    }
  }
}
