package org.towerlog.app.features.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.testing.Shared;

/** The real files, against the agency's results and an independent program's. */
class RealSeasonsTest {
  private static final String EXPECTED = "field-data/chena-salcha-2024/expected/";

  @TempDir Path folder;
  private Camp camp;

  @BeforeEach
  void addSites() {
    camp = new Camp(folder).withSalcha();
    camp.ok("site add chena --name Chena --species chinook,chum");
  }

  /** Every tower day of 2024, by site, species and date. */
  private Map<String, JsonNode> towerDays(String options) {
    Map<String, JsonNode> days = new TreeMap<>();
    for (String site : List.of("chena", "salcha")) {
      for (String species : List.of("chinook", "chum")) {
        for (JsonNode day :
            camp.json(
                "daily --year 2024 --method tower --site "
                    + site
                    + " --species "
                    + species
                    + options)) {
          if (!day.get("estimate").isNull()) {
            days.put(site + species + day.get("date").asText(), day);
          }
        }
      }
    }
    return days;
  }

  @Test
  void the2024SheetsGiveEveryDayOfThePublishedRules() {
    camp.importSheets("Salcha");
    camp.importSheets("Chena");
    Map<String, JsonNode> days = towerDays("");

    var expected = Shared.rows(EXPECTED + "tower-daily-published-rules.csv");
    assertThat(days).hasSize(82).hasSameSizeAs(expected);
    for (var row : expected) {
      JsonNode day = days.get(row.get("site") + row.get("species") + row.get("date"));
      assertThat(day.get("method").asText())
          .isEqualTo(row.get("complete_shifts").equals("1") ? "tower-one-shift" : "tower");
      for (String field : List.of("estimate", "se")) {
        assertThat(day.get(field).asDouble(Double.NaN))
            .as("%s", row)
            .isCloseTo(Double.parseDouble(row.get(field)), within(0.001));
      }
    }
  }

  @Test
  void the2024SheetsGiveEveryDayOfTheAgencysOwnResults() {
    camp.importSheets("Salcha");
    camp.importSheets("Chena");
    Map<String, JsonNode> days = towerDays(" --rules agency");

    int compared = 0;
    for (String stock : List.of("ChenaChinook", "ChenaChum", "SalchaChinook", "SalchaChum")) {
      for (var row : Shared.rows(EXPECTED + "agency/ChenaSalcha_" + stock + "_2024.csv")) {
        if (!row.get("vis_var_expansion").equals("NA")) {
          JsonNode day = days.get(stock.toLowerCase(Locale.ROOT) + row.get(""));
          assertThat(day.get("estimate").asDouble())
              .isCloseTo(Double.parseDouble(row.get("vis_count_expanded")), within(1e-6));
          assertThat(Math.pow(day.get("se").asDouble(), 2))
              .isCloseTo(Double.parseDouble(row.get("vis_var_expansion")), within(1e-6));
          compared++;
        }
      }
    }
    assertThat(days).hasSize(72).hasSize(compared);
  }

  @Test
  void theImportSummarisesItsOdditiesAndASecondChangesNothing() {
    assertThat(camp.importSheets("Salcha").err())
        .contains("A blank count under usable clarity", "A count with no clarity");
    assertThat(camp.importSheets("Salcha").out()).contains("0 new, 0 changed");
  }

  @Test
  void theWorkbooksFormulaColumnsAreIgnored() {
    camp.importSheets("Salcha");
    Path sheets = Shared.file("field-data/chena-salcha-2024/tower");
    var again =
        camp.ok(
            "import tower-sheets --site salcha --year 2024 --clarity",
            sheets.resolve("SalchaClarity_vis20min.csv"),
            "--counts",
            "King=" + sheets.resolve("SalchaKing_expansionsheet.csv"));
    assertThat(again.out()).contains("0 new, 0 changed");
  }

  @Test
  void newhalen2007GivesItsTotalAndBothStandardErrors() {
    camp.ok(
        "site add newhalen --name Newhalen --species sockeye --period 10 --sections left,right");
    var imported =
        camp.ok(
            "import counts --site newhalen --column LBank=sockeye:left --column RBank=sockeye:right",
            Shared.file("field-data/newhalen-2007/hourly-counts.csv"));
    assertThat(imported.err()).contains("filled in by hand");

    String total = "total --site newhalen --year 2007 --species sockeye --variance ";
    assertThat(camp.json(total + "daily").get("estimate").asDouble())
        .isCloseTo(667_572, within(1e-6));
    assertThat(camp.json(total + "v2").get("estimate").asDouble()).isEqualTo(667_572);
    assertThat(camp.json(total + "v2").get("se").asDouble()).isCloseTo(15_628.87, within(0.005));
    assertThat(camp.json(total + "v5").get("se").asDouble()).isCloseTo(12_025.11, within(0.005));
  }

  @Test
  void aWholeSeasonVarianceIsRefusedWhereThereAreGaps() {
    camp.importSheets("Salcha");
    assertThat(camp.refused("total --site salcha --year 2024 --species chinook --variance v5"))
        .contains("The first gap is on 2024-06-");
  }
}
