package org.towerlog.app.features.stock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Web;
import org.towerlog.app.platform.web.Server;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.Features;
import org.towerlog.app.server.camp.CampGate;
import org.towerlog.store.Author;
import org.towerlog.store.surveys.AerialCount;

class ForecastForOutlookTest {
  private static String copper(String table) throws IOException {
    try (InputStream in =
        StockFeature.class.getResourceAsStream("inputs/copper-" + table + ".csv")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void aSitesRunForecastOpensItsOutlookWithTheFishLeftAfterHarvest(@TempDir Path dir)
      throws IOException {
    try (Camp camp = new Camp(dir.resolve("office")).withSalcha();
        Workspace office =
            new Workspace(camp.folder, camp.clock, Workspace.Role.OFFICE, Features.ALL);
        Server server = new Server(office, new CampGate(), "127.0.0.1", 0, config -> {})) {
      camp.ok(
          "import harvest --site salcha --species chinook",
          Files.writeString(dir.resolve("harvest.csv"), copper("harvest")));
      for (String line : copper("index").lines().skip(1).toList()) {
        String[] cells = line.split(",");
        AerialCount count =
            new AerialCount(
                LocalDate.of(Integer.parseInt(cells[0]), 7, 25),
                "chinook",
                Integer.parseInt(cells[1]),
                AerialCount.Grade.GOOD,
                null,
                null);
        office
            .store()
            .edit(Author.typed("AB", null), edit -> edit.put(AerialCount.KIND, "salcha", count));
      }
      Web web = new Web("http://127.0.0.1:" + server.port());
      String page = web.get("/stock/salcha.chinook/catch-age").body().replace("&amp;", "&");
      Matcher link =
          Pattern.compile(
                  "(/sites/salcha/outlook\\?[^\"#]*estimate=(\\d+)&lower90=(\\d+)&upper90=(\\d+)&source=Catch-age\\+run\\+of\\+(\\d+)%2C(\\d+)[^#]*)#")
              .matcher(page);
      assertThat(link.find()).as(page).isTrue();
      int run = Integer.parseInt(link.group(5) + link.group(6));
      assertThat(Integer.parseInt(link.group(2)))
          .isStrictlyBetween(Integer.parseInt(link.group(3)), Integer.parseInt(link.group(4)))
          .isBetween(run / 10, run / 2);
      assertThat(web.get(link.group(1)).body())
          .contains("value=\"" + link.group(2) + "\"", "Save the forecast")
          .doesNotContain("Enter a forecast");
    }
  }
}
