package org.towerlog.app.features.counts.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.platform.imports.Clues;
import org.towerlog.app.platform.imports.FileNames;
import org.towerlog.app.platform.imports.SentFile;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.Records;
import org.towerlog.store.site.Site;

/** A tower sheet that came with no word of what it holds, or of which year. */
record LooseSheet(SentFile sent, InputFile file, Table table, Site site) {
  static final String CLARITY = "clarity";

  /** Counts this many hours long that are never 0 and never over 5 are ratings. */
  private static final int HOURS_TO_TELL = 24;

  /** No sheet is of this year, so a date that comes back in it had none of its own. */
  private static final int NO_YEAR = 1904;

  /** What its tab, its name, its title or its folder says that it holds: clarity, or a species. */
  Optional<String> named() {
    return clues()
        .map(this::subjects)
        .filter(said -> !said.isEmpty())
        .findFirst()
        .filter(said -> said.size() == 1)
        .map(said -> said.get(0));
  }

  private Stream<Clues> clues() {
    List<String> names = sent.names();
    String title =
        table.titleRows().stream()
            .flatMap(row -> row.cells().stream())
            .map(Cell::text)
            .collect(Collectors.joining(" "));
    return Stream.concat(
            Stream.of(table.sheet().tab(), names.get(0), title), names.stream().skip(1))
        .map(Clues::in);
  }

  private List<String> subjects(Clues clues) {
    return Stream.of(CLARITY, "visibility", "turbidity").anyMatch(clues::says)
        ? List.of(CLARITY)
        : clues.species(site);
  }

  /** Whether its cells can only be ratings of clarity. */
  boolean looksLikeClarity() {
    List<String> cells = cells().values().stream().filter(text -> text.matches("-?\\d.*")).toList();
    long shifts =
        cells().keySet().stream()
            .map(place -> place.substring(0, place.lastIndexOf('/')))
            .distinct()
            .count();
    // A crew that leaves its zeros blank has small counts too, but with gaps between them.
    return cells.size() >= HOURS_TO_TELL
        && 5L * cells.size() >= 4 * shifts * site.protocol().hoursPerShift()
        && cells.stream().allMatch(text -> text.matches("-1|[1-5]([.,]\\d+)?"));
  }

  /** The year of its Year column, or the one that its name, its dates or its folder gives. */
  Optional<Integer> year() {
    Set<Integer> dated =
        table.rows().stream()
            .map(row -> row.get(Headings.DATE))
            .filter(Cell::hasYear)
            .map(cell -> cell.date(NO_YEAR))
            .filter(date -> date.getYear() != NO_YEAR)
            .map(site::seasonOf)
            .collect(Collectors.toSet());
    List<List<Integer>> said = new ArrayList<>(clues().map(Clues::years).toList());
    // After the tab, the name and the title: a spreadsheet may have filled in the year of the
    // typing.
    said.add(3, List.copyOf(dated));
    said.add(
        0,
        table.rows().stream()
            .map(row -> row.get(Headings.YEAR))
            .filter(Cell::isNumber)
            .map(Cell::whole)
            .distinct()
            .toList());
    return said.stream()
        .filter(years -> !years.isEmpty())
        .findFirst()
        .filter(years -> years.size() == 1)
        .map(years -> years.get(0));
  }

  /** Its filled periods as they are written, by their place. */
  Map<String, String> cells() {
    int shift = table.column(ShiftSheet.SHIFT).index();
    Map<String, String> cells = new HashMap<>();
    String day = "";
    for (Row row : table.rows()) {
      day = row.get(Headings.DATE).isBlank() ? day : row.get(Headings.DATE).text();
      for (int period = 1; period <= site.protocol().hoursPerShift(); period++) {
        if (!row.get(shift + period).isMissing()) {
          cells.put(
              day + "/" + row.get(shift).text() + "/" + period, row.get(shift + period).text());
        }
      }
    }
    return cells;
  }

  /** Doubts a tab that is named for another river. */
  void checkTab(Records records, Summary summary) {
    new FileNames("The tab \"" + table.sheet().tab() + "\"", site, null, null)
        .check(records, summary);
  }

  String where() {
    return sent.path()
        + (table.sheet().tab().isEmpty() ? "" : ", tab \"" + table.sheet().tab() + "\"");
  }
}
