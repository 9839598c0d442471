package org.towerlog.app.features.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.testing.Shared;

/** The real 2024 seasons, which the agency took from 23 June to 5 August. */
class Season2024Test {
  @Test
  void chenaChinookIsNotReportableAndGivesItsReasonAndItsCountedMinimum(@TempDir Path folder) {
    try (Camp camp = new Camp(folder).withSalcha()) {
      camp.ok(
          "site add chena --name Chena --species chinook,chum --goal chinook=2800-5700 --sister salcha");
      for (String river : List.of("Salcha", "Chena")) {
        camp.importSheets(river);
        camp.ok(
            "import daily-history --species chinook --site " + river.toLowerCase(Locale.ROOT),
            Shared.file(
                "field-data/chena-salcha-2024/history/" + river + "King_historic_runtiming.csv"));
      }
      JsonNode total =
          camp.json(
              "total --site chena --year 2024 --species chinook --from 2024-06-23 --to 2024-08-05");
      double counted =
          Shared.rows("field-data/chena-salcha-2024/expected/tower-daily-published-rules.csv")
              .stream()
              .filter(
                  row ->
                      row.get("site").equalsIgnoreCase("chena")
                          && row.get("species").equalsIgnoreCase("chinook"))
              .mapToDouble(row -> Double.parseDouble(row.get("estimate")))
              .sum();
      assertThat(total.get("reportable").asBoolean()).isFalse();
      assertThat(total.get("days_without_estimate").asInt()).isZero();
      assertThat(total.get("counted_minimum").asDouble()).isCloseTo(counted, within(0.05));
      assertThat(total.get("reason").asText()).contains("Modelled days", "25%", "counted minimum");
    }
  }
}
