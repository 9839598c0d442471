package org.towerlog.app.features.sites;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Web;
import org.towerlog.app.escapement.SignOffs.Status;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.app.server.office.TestOffice;
import org.towerlog.store.site.Goal;
import org.towerlog.store.site.Site;

/** A site that counted two chum in each 20 minutes of 13 days in 2023: 13 x 24 x 6 = 1,872. */
class ProtocolsBySeasonTest {
  private static final String ADD =
      "site add alder --name Alder --species chum --goal chum=3300-6500";
  private static final String SIGNED = "2023-07-05";

  @TempDir Path folder;
  private Camp camp;

  @BeforeEach
  void countASeason() {
    camp = new Camp(folder.resolve("camp"));
    camp.clock.set("2023-07-14T12:00");
    camp.ok(ADD);
    Hours.count(camp, "alder", "2023-07-01T00:00", 13 * 24, time -> 2);
    Hours.sign(camp, "alder", SIGNED);
    camp.clock.set("2024-06-01T12:00");
  }

  @AfterEach
  void stop() {
    camp.close();
  }

  private static JsonNode total(Camp at, int year) {
    return at.json(
        "total --site alder --species chum --year %s --from %s-07-01 --to %s-07-13"
            .formatted(year, year, year));
  }

  private static double fish(Camp at, int year) {
    return total(at, year).get("estimate").asDouble();
  }

  private Site site(int year) {
    return camp.workspace().site("alder").in(year);
  }

  /** Release 0.1.0 rewrites the site's own record, and knows of nothing else. */
  private void editAsTheFirstReleaseDoes(UnaryOperator<String> change) {
    camp.workspace()
        .store()
        .edit(
            Hours.AB,
            edit -> {
              String body =
                  Site.KIND.encode(edit.find(Site.KIND, "alder", Site.KEY).orElseThrow().value());
              assertThat(change.apply(body)).isNotEqualTo(body);
              return edit.put(Site.KIND, "alder", Site.KIND.decode(change.apply(body)));
            });
  }

  private Site ownRecord() {
    return camp.workspace().store().find(Site.KIND, "alder", Site.KEY).orElseThrow().value();
  }

  private static String hidden(String name, String html) {
    Matcher input = Pattern.compile("name=\"" + name + "\"\\s+value=\"(\\w+)\"").matcher(html);
    assertThat(input.find()).as(html).isTrue();
    return "&" + name + "=" + input.group(1);
  }

  @Test
  void aNewPeriodSectionsAndGoalLeaveEarlierSeasonsAsTheyWere() {
    Camp.Result set =
        camp.ok(
            "site set alder --from-year 2024 --period 10 --sections left,right --goal chum=1000-2000");
    assertThat(set.err()).isEmpty();
    assertThat(set.out()).contains("From 2024 on", "10 minutes (was 20 minutes)");
    camp.clock.set("2024-09-01T12:00");
    Hours.count(camp, "alder", "2024-07-01T00:00", 13 * 24, time -> 2);

    assertThat(fish(camp, 2023)).isEqualTo(1872);
    assertThat(total(camp, 2023).get("goal_status").asText()).isEqualTo("below");
    assertThat(Hours.status(camp, "alder", SIGNED)).isEqualTo(Status.SIGNED);
    assertThat(fish(camp, 2024)).isEqualTo(4 * 1872);
    assertThat(total(camp, 2024).get("goal_status").asText()).isEqualTo("above");
    assertThat(camp.ok(ADD).out()).contains("already there");
  }

  @Test
  void correctingACountedSeasonSaysWhatChangesReopensItsDaysAndCanBeUndone() {
    assertThat(camp.ok("site set alder --from-year 2023 --period 10 --dry-run").out())
        .contains("from 1,872", "to 3,744");
    assertThat(fish(camp, 2023)).isEqualTo(1872);

    assertThat(camp.ok("site set alder --from-year 2023 --period 10").err())
        .contains(
            "2023 Chum changes from 1,872", "to 3,744", "1 signed day of 2023 will be reopened");
    assertThat(fish(camp, 2023)).isEqualTo(3744);
    assertThat(Hours.status(camp, "alder", SIGNED)).isEqualTo(Status.REOPENED);

    camp.ok("undo --last --site alder");
    assertThat(fish(camp, 2023)).isEqualTo(1872);
    assertThat(Hours.status(camp, "alder", SIGNED)).isEqualTo(Status.SIGNED);
  }

  @Test
  void eachPartHoldsUntilALaterSeasonSetsIt() {
    camp.ok("site set alder --from-year 2026 --period 10 --goal chum=none");
    assertThat(camp.ok("site set alder --from-year 2025 --period 15 --hours 4-24").out())
        .contains("from 2026 on still holds");
    assertThat(List.of(2024, 2025, 2026, 2030))
        .map(
            year ->
                site(year).protocol().periodMinutes()
                    + " "
                    + site(year).protocol().hours()
                    + " "
                    + site(year).goals().size())
        .containsExactly("20 0-24 1", "15 4-24 1", "10 4-24 0", "10 4-24 0");
    assertThat(ownRecord().protocol().periodMinutes())
        .as("what 0.1.0 counts by in 2024")
        .isEqualTo(20);
  }

  @Test
  void badSettingsAreRefusedByNameAndStoreNothing() {
    String set = "site set alder --from-year 2024 ";
    assertThat(camp.refused(set + "--hours 4")).contains("hours must be a range");
    assertThat(camp.refused(set + "--day-start 24")).contains("day start must be from 0 to 23");
    assertThat(camp.refused(set + "--uncounted-share 4")).contains("0.04 for 4%");
    assertThat(camp.refused(set + "--period 10 --goal coho=1-2")).contains("'coho' is not counted");
    assertThat(camp.run("site set alder --period 10").status()).isEqualTo(2);
    assertThat(camp.run(set + "--gear net").status()).isEqualTo(2);
    assertThat(site(2024).timeline().years()).isEmpty();
    assertThat(camp.ok("site set alder --from-year 2023 --sections left,right --dry-run").out())
        .contains("to no estimate", "counts of the whole river will be kept, but not used");
  }

  @Test
  void settingsChangesOnlyTheSeasonsToComeAndCorrectsOneOnlyAsItWasShown() {
    LeadPin.set(camp.workspace(), "2468");
    Web web = camp.web();
    String settings = "/sites/alder/settings";
    String form =
        "by=AB&pin=2468&name=Alder&species=chum&zone=America/Anchorage&shifts=3&goal=chum+1-2&sister=Birch+River";
    String seen = hidden("version", web.get(settings).body());
    assertThat(web.post(settings, form + seen + "&period=10").status()).isEqualTo(204);
    assertThat(web.post(settings, form + seen + "&period=15").status()).isEqualTo(412);
    assertThat(site(2024).protocol().periodMinutes()).isEqualTo(10);
    assertThat(site(2024).goals()).containsEntry("chum", new Goal(1, 2));
    assertThat(site(2023).sister()).isEqualTo("birch");
    assertThat(fish(camp, 2023)).isEqualTo(1872);

    String correct = settings + "/protocol?year=2023";
    form += hidden("version", web.get(correct).body());
    String preview = web.post(correct, form + "&period=30").body();
    assertThat(preview).contains("from 1,872", "to 1,248");
    form += hidden("shown", preview);
    assertThat(web.post(correct, form + "&period=60&reason=Slip").body()).contains("to 624");
    assertThat(web.post(correct, form + "&period=30").json().get("field").asText())
        .isEqualTo("reason");
    assertThat(fish(camp, 2023)).isEqualTo(1872);
    assertThat(web.post(correct, form + "&period=30&reason=Slip").status()).isEqualTo(204);
    assertThat(fish(camp, 2023)).isEqualTo(1248);
  }

  @Test
  void aPresetHoldsThoughNoScriptFilledInItsInputs() {
    camp.web()
        .post("/setup", "by=AB&name=Birch&species=chum&zone=UTC&period=20&shifts=3&preset=weir");
    assertThat(camp.workspace().site("birch").protocol().periodMinutes()).isEqualTo(60);
  }

  @Test
  void whatTheFirstReleaseDoesToTheSiteLosesNoProtocolAndAltersNoEarlierSeason() {
    try (TestOffice office = new TestOffice(folder.resolve("office"))) {
      office.commands.clock.set("2024-06-01T12:00");
      camp.ok("sync --office", office.url(), "--token", office.token("Laptop", "alder"));

      camp.clock.set("2024-06-02T12:00");
      editAsTheFirstReleaseDoes(
          body -> body.replace("\"periodMinutes\":20", "\"periodMinutes\":10"));
      camp.ok("sync");
      assertThat(fish(office.commands, 2023)).isEqualTo(1872);
      Site there = office.workspace().site("alder");
      assertThat(there.in(2024).protocol().periodMinutes()).isEqualTo(10);
      assertThat(OlderReleases.findings(office.workspace(), there, 2024))
          .map(Finding::text)
          .singleElement()
          .asString()
          .contains("10 minutes (was 20 minutes)", "from 2024 on");

      office.commands.ok("site set alder --from-year 2024 --hours 4-24 --day-start 16");
      camp.ok("sync");
      camp.clock.set("2024-06-03T12:00");
      editAsTheFirstReleaseDoes(body -> body.replace("\"Alder\"", "\"Alder River\""));
      camp.ok("sync");
      there = office.workspace().site("alder");
      assertThat(there.name()).isEqualTo("Alder River");
      assertThat(there.in(2024).protocol().dayStart()).isEqualTo(16);
      assertThat(fish(camp, 2023)).isEqualTo(1872);
      assertThat(Hours.status(office.commands, "alder", SIGNED)).isEqualTo(Status.SIGNED);
    }
  }

  @Test
  void aChangeAfterTheRunIsForTheNextSeasonAlsoWhenItComesByBundle() {
    Path bundle = folder.resolve("camp.bundle");
    try (Camp other = new Camp(folder.resolve("other"))) {
      camp.ok("sync export", bundle);
      other.ok("sync import", bundle);
      camp.clock.set("2023-11-01T12:00");
      editAsTheFirstReleaseDoes(body -> body.replace(":20,", ":10,").replace("3300", "1000"));
      camp.ok("sync export", folder.resolve("later.bundle"));
      other.ok("sync import", folder.resolve("later.bundle"));
      assertThat(fish(other, 2023)).isEqualTo(1872);
      assertThat(total(other, 2023).get("goal_status").asText()).isEqualTo("below");
      assertThat(other.workspace().site("alder").in(2024).goals())
          .containsEntry("chum", new Goal(1000, 6500));
    }
  }

  @Test
  void sheetsThatTheFirstReleaseEntersAfterItsChangeGoByTheNewPeriod() {
    try (Camp other = new Camp(folder.resolve("other"))) {
      camp.ok("sync export", folder.resolve("camp.bundle"));
      other.ok("sync import", folder.resolve("camp.bundle"));
      camp.clock.set("2026-03-01T12:00");
      editAsTheFirstReleaseDoes(body -> body.replace(":20,", ":10,"));
      camp.clock.set("2026-03-01T13:00");
      Hours.count(camp, "alder", "2025-07-01T00:00", 13 * 24, time -> 2);
      camp.ok("sync export", folder.resolve("later.bundle"));
      other.ok("sync import", folder.resolve("later.bundle"));
      assertThat(List.of(fish(other, 2023), fish(other, 2025))).containsExactly(1872.0, 3744.0);
    }
  }

  @Test
  void aCorrectionThatWasUndoneIsNotTakenForTheFirstReleases() {
    try (Camp other = new Camp(folder.resolve("other"))) {
      List<String> steps =
          List.of(
              "site list",
              "site set alder --from-year 2024 --period 10",
              "undo --last --site alder");
      for (int i = 0; i < steps.size(); i++) {
        camp.clock.set("2024-06-0" + (i + 1) + "T12:00");
        camp.ok(steps.get(i));
        camp.ok("sync export", folder.resolve(i + ".bundle"));
        other.ok("sync import", folder.resolve(i + ".bundle"));
      }
      assertThat(other.workspace().site("alder")).isEqualTo(site(2024));
      assertThat(fish(other, 2023)).isEqualTo(1872);
    }
  }
}
