package org.towerlog.app.features.stock.inputs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;

/** The worked examples: the tables of three reports, with the choices that their authors made. */
public enum Example {
  SALCHA("Salcha River Chinook", Report.EVENSON, Report.EVENSON_NOTE),
  CHENA(
      "Chena River Chinook",
      Report.EVENSON,
      Report.EVENSON_NOTE
          + " The report's fit has the spawners of 1988 to 1992 a quarter too high. The rebuilt scenarios use the escapements as estimated."),
  ANVIK(
      "Anvik River summer chum",
      Report.CLARK_SANDONE,
      "The three scenarios are the report's mixed-stock models; it chose the second. Age 6 in the catch is what ages 3 to 5 leave of 100%."),
  COPPER(
      "Copper River Chinook",
      Report.SAVEREIDE,
      "The real aerial index was not available. Its stand-in is made from the thesis's own escapements, so this example shows how the model works and does not confirm the thesis.");

  /** A source, and the choices that reproduce it. */
  private enum Report {
    EVENSON(
        "Evenson, M. J. 2002. Optimal production of Chinook salmon from the Chena and Salcha rivers. Alaska Department of Fish and Game, Fishery Manuscript 02-1."),
    CLARK_SANDONE(
        "Clark, J. H., and G. J. Sandone. 2001. Biological escapement goal for Anvik River chum salmon. Alaska Department of Fish and Game, Regional Information Report 3A01-06."),
    SAVEREIDE(
        "Savereide, J. W. 2001. Thesis on a catch-age model of Copper River Chinook salmon. University of Alaska Fairbanks.");

    static final String EVENSON_NOTE =
        "The first scenario is the report's own table of returns, at a share of 10%. The others are rebuilt from its tables by age, which cover only these broods.";

    private final String citation;

    Report(String citation) {
      this.citation = citation;
    }

    Map<String, String> choices() {
      return switch (this) {
        case EVENSON ->
            Map.of(
                "shares",
                    "middle-run=10%; middle-run=15%; middle-run=20%; middle-run=25%; middle-run=30%; middle-run=35%",
                "extrapolate-limit", "0.7");
        case CLARK_SANDONE ->
            Map.of(
                "shares",
                "lower-yukon=0, district-4=0; lower-yukon=50%, district-4=15%; lower-yukon=100%, district-4=30%",
                "scenario",
                "2",
                "extrapolate",
                "mean-run",
                "female-share",
                "0.566");
        case SAVEREIDE ->
            Map.of(
                "exploitation",
                "0.5485",
                "approach",
                "IV",
                "smallest-return",
                "10000",
                "brood-floor",
                "1996=40000");
      };
    }
  }

  private final String title;
  private final Report report;
  private final String note;

  Example(String title, Report report, String note) {
    this.title = title;
    this.report = report;
    this.note = note;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title;
  }

  public String citation() {
    return report.citation;
  }

  public Stock stock() {
    return Stock.empty(title, citation(), report.choices(), List.of(note))
        .with(files(), Hints.NONE);
  }

  /** Its tables, which also serve as patterns for one's own. */
  public Map<StockTable, InputFile> files() {
    Map<StockTable, InputFile> files = new EnumMap<>(StockTable.class);
    for (StockTable table : StockTable.values()) {
      String name = id() + "-" + table.id() + ".csv";
      try (InputStream in = Example.class.getResourceAsStream(name)) {
        if (in != null) {
          files.put(table, InputFile.read(name, in));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return files;
  }
}
