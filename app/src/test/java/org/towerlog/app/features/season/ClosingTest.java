package org.towerlog.app.features.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.app.platform.web.LeadPin;

class ClosingTest {
  private static final String SEASON = " --site weir --year 2024";
  private static final String TOTAL = "total --species coho" + SEASON;

  @TempDir Path folder;
  private Camp camp;

  /** 190 fish, of which 130 came in the last three days. */
  @BeforeEach
  void countToThePeak() {
    camp = Weir.open(folder);
    camp.clock.set("2024-07-11T08:00");
    Weir.add(camp, "2024-07-01", 0, 0, 0, 5, 10, 20, 25, 30, 40, 60);
  }

  @AfterEach
  void close() {
    camp.close();
  }

  private String standing(String options) {
    JsonNode total = camp.json(TOTAL + options);
    return total.get("reportable") + " " + total.get("goal_status").asText();
  }

  @Test
  void neitherTimeNorClosingAloneMakesACutSeasonWhole() {
    assertThat(camp.json(TOTAL).get("verdict").asText())
        .isEqualTo("Coho: 190 so far, not yet at the goal of 300 to 600.");
    camp.clock.set("2025-07-11T08:00");
    assertThat(standing("")).isEqualTo("false unknown");
    assertThat(camp.json(TOTAL).get("reason").asText()).contains("still passing", "68.5%");
    assertThat(standing(" --from 2024-07-01 --to 2024-07-10")).isEqualTo("true below");

    Camp.Result closed = camp.ok("season close" + SEASON);
    assertThat(closed.out()).contains("is closed", "Coho: at least 190");
    assertThat(closed.err()).contains("not reportable", "--accept coho");
    assertThat(standing("")).isEqualTo("false unknown");
  }

  @Test
  void aLeadAcceptsItWithAReasonUntilItIsReopened() {
    assertThat(camp.refused("season close --accept" + SEASON)).contains("eason");
    assertThat(camp.json(TOTAL).get("closed").asBoolean()).isFalse();
    camp.ok("season close --accept --by CD" + SEASON + " --reason", "The rest were hatchery fish");
    assertThat(standing("")).isEqualTo("true below");
    assertThat(camp.json(TOTAL).get("still_running").asBoolean()).isFalse();
    assertThat(camp.ok("report" + SEASON).out())
        .contains("Coho: 190, below the goal", "CD accepted", "hatchery fish");

    camp.ok("season close" + SEASON);
    camp.ok("season day --site weir --date 2024-07-10 --fish coho=70");
    assertThat(camp.json(TOTAL).get("caution").asText())
        .contains("hatchery", "was 190 when the season was closed");

    camp.ok("site rename-species weir --from coho --to silver");
    assertThat(camp.json(TOTAL.replace("coho", "silver")).get("reportable").asBoolean()).isTrue();
    camp.ok("undo --last --site weir");

    assertThat(camp.ok("season reopen" + SEASON).out()).contains("open again");
    assertThat(standing("")).isEqualTo("false unknown");
    assertThat(camp.ok("season reopen" + SEASON).out()).contains("was not closed");
    assertThat(camp.refused("season close --site weir --year 2023")).contains("no counts of 2023");
  }

  @Test
  void anIntervalGoesBelowZeroOnlyIfFishWentDown() throws IOException {
    StringBuilder counts = new StringBuilder("date,hour,clarity,coho_up,coho_down\n");
    for (int hour = 0; hour < 24; hour++) {
      counts.append("2023-07-01,%s,1,%s,0\n".formatted(hour, hour == 3 ? 1 : 0));
      counts.append("2022-07-01,%s,1,%s\n".formatted(hour, hour == 3 ? "2,1" : "0,0"));
    }
    camp.ok("import counts --site weir", Files.writeString(folder.resolve("counts.csv"), counts));
    // One fish in an hour is 3, with a variance of (2 / 3) * 24 * 24 / 7 / 8 = 48 / 7.
    String total = "total --site weir --species coho --year ";
    assertThat(camp.json(total + 2022).get("lower90").asDouble())
        .isCloseTo(3 - 1.6449 * Math.sqrt(48 / 7.0), within(0.001));
    assertThat(camp.json(total + 2023).get("lower90").asDouble()).isZero();
    assertThat(camp.refused("season day --site weir --date 2023-07-01 --fish coho=9"))
        .contains("its own counts");
  }

  @Test
  void theSeasonIsClosedAndReopenedInTheBrowser() {
    Weir.add(camp, "2023-07-01", Weir.run(4, 12));
    LeadPin.set(camp.workspace(), "2468");
    assertThat(camp.web().post("/sites/weir/season/close?year=2024", "by=CD&pin=1111").body())
        .contains("PIN is wrong");
    try (Chromium browser = new Chromium()) {
      Page page = browser.open(camp.web().base() + "/sites/weir/season/years");
      page.getByText("Fish by year").waitFor();
      Chromium.inspect(page, "other-years");
      page.navigate(camp.web().base() + "/sites/weir/season");
      page.click("a:text('Close the season')");
      page.getByText("The Coho total is not reportable").waitFor();
      Chromium.inspect(page, "close");
      page.getByLabel("Accept the Coho total").check();
      page.getByLabel("Reason").fill("<b>Weir out</b>");
      page.getByLabel("Your name").fill("CD");
      page.getByLabel("Lead's PIN").fill("2468");
      page.click("button:text('Close the season')");
      page.getByText("Coho: 190, below the goal").waitFor();
      page.getByText("<b>Weir out</b>").waitFor();
      page.getByLabel("Lead's PIN").fill("2468");
      page.click("button:text('Reopen the season')");
      page.getByText("Coho: 190 so far").waitFor();
    }
  }
}
