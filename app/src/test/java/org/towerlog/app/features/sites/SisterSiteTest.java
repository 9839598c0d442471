package org.towerlog.app.features.sites;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;

class SisterSiteTest {
  @Test
  void aSisterThatIsNotKnownHereIsKeptButPointedOut(@TempDir Path folder) {
    try (Camp camp = new Camp(folder).withSalcha()) {
      camp.ok("site add birch --name Birch --species chinook");
      assertThat(camp.ok("site set salcha --sister birch").err()).isEmpty();
      assertThat(camp.ok("site set salcha --sister bircch").err()).contains("no site 'bircch'");
      assertThat(camp.json("site list").findValuesAsText("sister")).contains("bircch");
    }
  }
}
