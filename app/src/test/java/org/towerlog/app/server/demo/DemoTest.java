package org.towerlog.app.server.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towerlog.app.Camp;
import org.towerlog.app.Web;

class DemoTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"2027-01-01T09:30", "2027-07-15T23:59", "2028-02-29T00:01"})
  void theDemoIsInMidRunWithAFloodWhateverTheDate(String now) {
    try (Camp camp = new Camp(folder)) {
      camp.clock.set(now);
      Demo.fill(camp.workspace());
      Web web = camp.web();

      List<String> methods =
          web.get("/api/v1/sites/demo/daily?method=tower").json().findValuesAsText("method");
      assertThat(methods)
          .hasSizeGreaterThanOrEqualTo(24)
          .containsSequence("none", "none", "none", "none", "none");
      JsonNode total = web.get("/api/v1/sites/demo/total").json();
      assertThat(total.get("still_running").asBoolean()).isTrue();
      assertThat(total.get("estimate").asDouble()).isBetween(2000.0, 4500.0);
      assertThat(web.get("/sites/demo/review").body()).contains("simulated", "Yesterday");
    }
  }

  @Test
  void theDemoHasAFolderOfItsOwnWhichIsMadeAnewEachDay() throws IOException {
    Camp real = new Camp(folder).withSalcha();
    real.clock.set("2027-07-15T12:00");
    Path entered = Files.createFile(Demo.folder(real.folder, real.clock).resolve("entered"));
    Demo.folder(real.folder, real.clock);
    assertThat(entered).exists();

    real.clock.set("2027-07-16T12:00");
    Demo.folder(real.folder, real.clock);
    assertThat(entered).doesNotExist();
    assertThat(real.json("site list").findValuesAsText("site")).containsExactly("salcha");
  }
}
