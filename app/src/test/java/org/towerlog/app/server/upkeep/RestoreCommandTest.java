package org.towerlog.app.server.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Program;
import org.towerlog.app.server.office.TestOffice;

class RestoreCommandTest {
  @TempDir Path temp;
  private Camp camp;
  private Path backup;

  @BeforeEach
  void backUpAndGoOn() {
    camp = new Camp(temp.resolve("data")).withSalcha();
    backup = Path.of(camp.ok("backup").out().strip());
    camp.ok("site add chena --species chum --name Chena");
  }

  @Test
  void saysWhatItLeftBehindAndHowToGetItBack() {
    assertThat(camp.ok("restore").err()).contains("1 change", "restore --undo");
    assertThat(sites()).containsExactly("salcha");
    camp.ok("restore --undo");
    assertThat(sites()).containsExactly("chena", "salcha");
    assertThat(camp.run("restore --undo", backup).status()).isEqualTo(2);
  }

  @Test
  void passesOverADamagedBackupForAnOlderOne() throws IOException {
    Path newest = Files.writeString(Path.of(camp.ok("backup").out().strip()), "rot".repeat(999));
    Files.writeString(camp.folder.database().path(), "noise".repeat(999));
    assertThat(camp.refused("check")).contains("is damaged", "towerlog restore");
    Camp.Result result = camp.ok("restore");
    assertThat(result.err()).contains("Passing over " + newest);
    assertThat(result.out()).contains("Restored " + backup, "The damaged database is kept");
    assertThat(camp.json("check").get("records").asInt()).isEqualTo(1);
  }

  @Test
  void aDatabaseThatIsGoneFailsTheCheckAndComesBack() throws IOException {
    Files.delete(camp.folder.database().path());
    assertThat(camp.refused("check")).contains("empty or gone");
    assertThat(camp.folder.database().path()).doesNotExist();
    camp.ok("restore");
    assertThat(sites()).containsExactly("salcha");
  }

  @Test
  void refusesWhileAServerOrAnyOtherProgramHasTheDatabaseOpen() throws IOException {
    try (Program server = new Program(camp.folder.path(), "serve", "--port", "0")) {
      String address = server.web().base();
      assertThat(camp.refused("restore")).contains("running at " + address);
      camp.ok("check");
      camp.ok("backup");
      // Windows keeps a file for as long as it is open.
      if (!OS.WINDOWS.isCurrentOs()) {
        Files.delete(camp.folder.resolve("server.lock"));
        assertThat(camp.refused("restore")).contains("Another program has");
      }
    }
    assertThat(sites()).containsExactly("chena", "salcha");
  }

  @Test
  void namesThePeopleAndTokensThatDifferFromTheReplacedDatabase() {
    assertThat(camp.ok("restore").err()).doesNotContain("People", "tokens");
    camp.ok("office add-device stolen --sites salcha");
    camp.ok("office add-device moved --sites salcha");
    camp.ok("backup");
    camp.ok("office revoke-device stolen");
    camp.ok("office set-sites moved --sites chena");
    try (TestOffice office = new TestOffice(camp.folder.path())) {
      office.addPerson("Ada", org.towerlog.sync.office.Role.ADMIN);
    }

    assertThat(camp.ok("restore").err())
        .contains("People differ", "Now shut out: Ada.", "Device tokens differ")
        .contains("Let in again: stolen.", "With another token or sites: moved.");
    assertThat(camp.ok("restore --undo").err()).contains("Let in again: Ada.");
  }

  private List<String> sites() {
    return camp.json("site list").findValuesAsText("site");
  }
}
