package org.towerlog.app.features.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Web;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.store.Address;

class ConflictPagesTest {
  private static final String PAGE = "/sites/salcha/conflicts";
  private static final Address NINE = new Address("salcha", "count", "2024-06-25/09");

  @TempDir Path folder;
  private Camp laptop;

  @BeforeEach
  void disagree() {
    laptop = new Camp(folder.resolve("laptop")).withSalcha();
    Fieldwork.correct(laptop.workspace(), "Lead", 9, 30);
    arrives("other", 40);
    LeadPin.set(laptop.workspace(), "2468");
  }

  @AfterEach
  void stop() {
    laptop.close();
  }

  private void arrives(String name, int up) {
    try (Camp other = new Camp(folder.resolve(name)).withSalcha()) {
      Fieldwork.correct(other.workspace(), name, 9, up);
      other.ok("sync export", folder.resolve("stick"));
      laptop.ok("sync import", folder.resolve("stick"));
    }
  }

  /** The form that keeps the values which are not in use. */
  private String form() {
    Conflicts.Conflict conflict = Conflicts.read(laptop.workspace().store(), NINE);
    return "kind=count&key=%s&version=%s&keep=%s&by=Lead&reason=Video&pin="
        .formatted(NINE.key(), conflict.version(), conflict.claims().get(1).id());
  }

  @Test
  void theDayIsFlaggedUntilALeadResolvesItWithARevisionThatHasBothAsParents() {
    Web web = laptop.web();
    assertThat(web.get("/sites/salcha/days/2024-06-25").body()).contains("Which is right?");
    assertThat(web.get("/sites/salcha/review?year=2024").body())
        .contains("was given different values");
    int passedOver = 70 - Fieldwork.chinookUp(laptop.workspace(), 9);

    assertThat(web.post(PAGE, form() + "1111").body()).contains("PIN is wrong");
    assertThat(web.post(PAGE, form() + "2468").status()).isEqualTo(204);

    assertThat(Fieldwork.chinookUp(laptop.workspace(), 9)).isEqualTo(passedOver);
    assertThat(laptop.workspace().store().history(NINE).current().parents()).hasSize(2);
    assertThat(web.get("/sites/salcha/review?year=2024").body())
        .doesNotContain("to resolve", "different values");
  }

  @Test
  void aClaimThatArrivedAfterThePageWasOpenedIsNotOverruledUnseen() {
    String opened = form();
    arrives("third", 50);

    laptop.web().post(PAGE, opened + "2468");

    assertThat(laptop.workspace().store().history(NINE).heads()).hasSize(3);
  }

  @Test
  void aSiteThatWasSetUpDifferentlyOnBothSidesIsSingledOut() {
    try (Camp other = new Camp(folder.resolve("fourth"))) {
      other.ok(
          "site add salcha --name Salcha --species chinook --period 10 --goal chinook=1000-2500");
      other.ok("sync export", folder.resolve("stick"));
    }

    assertThat(laptop.ok("sync import", folder.resolve("stick")).err())
        .contains("including its settings");
    assertThat(laptop.web().get(PAGE).body())
        .contains("Counted each hour", "10 minutes", "Chinook goal", "1,000", "Season starts")
        .contains("on this computer", "on another computer")
        .doesNotContain("--01-01", "Goals chinook");
    assertThat(laptop.json("sync conflicts").findValuesAsText("made_on"))
        .contains("this computer", "another computer");
  }
}
