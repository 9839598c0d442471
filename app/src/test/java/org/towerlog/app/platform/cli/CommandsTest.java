package org.towerlog.app.platform.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.server.Features;

class CommandsTest {
  @TempDir Path folder;

  @Test
  void everyCommandTakesDataAndHelp() {
    for (Feature feature : Features.ALL) {
      for (Subcommand command : feature.commands()) {
        assertThat(new Camp(folder).ok(command.words() + " --help").out())
            .contains("Usage: towerlog " + command.words(), "--data");
      }
    }
  }

  @Test
  void wrongUsageIsStatus2AndARefusalIsStatus1() {
    Camp camp = new Camp(folder).withSalcha();
    for (String words :
        List.of(
            "dailly",
            "import",
            "daily --site salcha",
            "total --site salcha --year 2024 --species chum --from July",
            "total --site salcha --year 2024 --species chum --from 2024-07-02 --to 2024-07-01")) {
      Camp.Result result = camp.run(words);
      assertThat(result.status()).as(words).isEqualTo(2);
      assertThat(result.out()).isEmpty();
      assertThat(result.err()).isNotBlank().doesNotContain("Exception");
    }
    assertThat(camp.refused("daily --site yukon --year 2024 --species chum"))
        .contains("yukon", "salcha");
    assertThat(camp.refused("daily --site salcha --year 2024 --species pike"))
        .contains("pike", "chinook, chum");
    assertThat(camp.refused("total --site salcha --year 2024 --species chum --to 2023-07-01"))
        .contains("2024 season");
  }

  @Test
  void aMistypedDataFolderIsNamedAndNotCreated() {
    Path typo = folder.resolve("typo");
    assertThat(new Camp(typo).refused("daily --site salcha --year 2024 --species chum"))
        .contains("no site 'salcha'", typo + " does not exist");
    assertThat(typo).doesNotExist();
  }

  @Test
  void aSiteIsCheckedAndNeverOverwrittenByAddingItAgain() {
    Camp camp = new Camp(folder).withSalcha().withSalcha();
    assertThat(camp.refused("site add salcha --name Other --species coho")).contains("already");
    assertThat(camp.refused("site add a --name A --species coho --zone Alaska")).contains("zone");
    assertThat(camp.refused("site add a --name A --species coho --goal coho=9-1")).contains("goal");
    assertThat(camp.refused("site add a --name A --species coho --goal chum=1-9")).contains("chum");
    assertThat(camp.refused("site add ../a --name A --species coho")).contains("site id");
    assertThat(camp.json("site list")).hasSize(1);
  }

  @Test
  void csvKeepsNumbersAsNumbersAndTextAsText() {
    Report report =
        Report.object("=SUM(A1)")
            .field("note", text -> text)
            .field("net", text -> -3)
            .field("small", text -> 1e-7)
            .field("unknown", text -> null)
            .build();
    assertThat(report.csv()).isEqualTo("note,net,small,unknown\n'=SUM(A1),-3,0.0000001,\n");
  }
}
