package org.towerlog.app.platform.imports.labels;

import static org.towerlog.app.platform.imports.labels.RowLabels.filled;
import static org.towerlog.app.platform.imports.labels.RowLabels.kinds;
import static org.towerlog.app.platform.imports.labels.RowLabels.named;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.SpeciesNames;
import org.towerlog.app.platform.tables.Table;

/** The columns and lines of a table that an import passes over. */
public final class Unread {
  /** Headings under which different values may mean different things. */
  private static final Heading SUSPECT =
      Heading.of(
          "Direction",
          "Dir",
          "Stage",
          "Life stage",
          "Maturity",
          "Origin",
          "Run",
          "Race",
          "Stock",
          "Unit",
          "Units",
          "Status",
          "Valid",
          "Use",
          "Usable",
          "Exclude",
          "Excluded",
          "Include",
          "Flag",
          "Quality",
          "QC",
          "Gear",
          "Station",
          "Project",
          "Project type",
          "ASL project type",
          "Sample type",
          "Type",
          "Count type",
          "Category",
          "Fishery",
          "Bank",
          "Complete",
          "Partial");

  private static final Pattern SCALED = Pattern.compile("(?i)thousand|million|000'?s|[x×] ?1,?000");

  private final Table table;
  private final List<Column> columns;
  private final Summary found;

  Unread(Table table, List<Column> columns, Summary found) {
    this.table = table;
    this.columns = columns;
    this.found = found;
  }

  /** Doubts what is left unread and could change a row's meaning. */
  public void check() {
    columns.stream()
        .filter(column -> column.is(SUSPECT) || mentionsJacks(column))
        .forEach(
            column -> {
              if (mentionsJacks(column) || kinds(filled(column)) > 1) {
                found.doubt(
                    "%s: %s is not read, and may change what a row means. It has %s. Choose rows with --only, name it with --map, or leave it out with --map \"ignore=%s\"."
                        .formatted(
                            table.sheet().where(),
                            column.label(),
                            named(filled(column)),
                            column.name()));
              }
            });
    for (Row row : table.unitRows()) {
      for (Cell cell : row.cells()) {
        if (SCALED.matcher(cell.text()).find()) {
          throw cell.refuse("the figures must be single fish");
        }
      }
    }
    Stream.concat(table.unitRows().stream(), table.noteRows().stream())
        .forEach(this::requireNoSubtitle);
  }

  private static boolean mentionsJacks(Column column) {
    return Heading.key(column.heading()).contains("jack")
        ? filled(column).stream().anyMatch(value -> !value.equals("0"))
        : filled(column).stream().anyMatch(value -> value.matches("(?i)jacks?"));
  }

  /** A line such as "Chum" between two blocks of rows labels those under it. */
  private void requireNoSubtitle(Row note) {
    List<Row> rows = table.rows();
    List<String> texts =
        note.cells().stream().map(Cell::asWritten).filter(t -> !t.isEmpty()).toList();
    if (texts.size() == 1
        && !rows.isEmpty()
        && rows.get(0).number() < note.number()
        && note.number() < rows.get(rows.size() - 1).number()
        && SpeciesNames.words(texts.get(0)).size() <= 3
        && (SpeciesLabels.isSpecies(texts.get(0)) || RiverNames.isRiver(texts.get(0)))) {
      throw note.refuse(
          "\"%s\" seems to start the rows of another species or river. Put it in a column, or each part in a file of its own"
              .formatted(texts.get(0)));
    }
  }

  /** Lists the columns with a heading that nothing reads. */
  public void list() {
    List<String> headings =
        columns.stream()
            .map(Column::heading)
            .filter(heading -> !heading.isEmpty())
            .distinct()
            .toList();
    if (!headings.isEmpty()) {
      found.fact("Columns not read: " + String.join(", ", headings) + ".");
    }
  }
}
