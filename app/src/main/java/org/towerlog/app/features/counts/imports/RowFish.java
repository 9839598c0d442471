package org.towerlog.app.features.counts.imports;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.labels.RowLabels;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.app.platform.tables.TableQuestion;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Passage;

/** Reads a row's fish by section and species, from its columns of fish and its labels. */
final class RowFish {
  static final Heading SECTION = Heading.of("Section", "Bank", "Side", "River bank");
  static final Heading DIRECTION = Heading.of("Direction", "Dir");

  /**
   * @param whole false if a bank is blank, where the banks are added up to the whole river
   */
  record Fish(Map<String, Passage> bySpecies, boolean whole) {}

  private final FishWords words;
  private final boolean sectioned;
  private final List<FishColumn> columns;
  private final Function<Row, String> species;
  private final Function<Row, String> section;
  private final Function<Row, FishHeading.Direction> direction;
  private final Set<String> covered = new TreeSet<>();

  /**
   * Narrows the table to the site's species.
   *
   * @param told the species of columns that name none, if the user gave it
   */
  RowFish(
      RowLabels labels,
      Site site,
      FishWords words,
      List<String> sections,
      List<FishColumn> columns,
      @Nullable String told) {
    this.words = words;
    this.sectioned = !sections.isEmpty();
    this.columns = columns;
    columns.forEach(column -> labels.reads(column.column()));
    columns.forEach(column -> Stream.ofNullable(column.holds().species()).forEach(covered::add));
    this.species = species(labels, site, told);
    this.section = section(labels, site, sections);
    this.direction = direction(labels);
  }

  private Function<Row, String> species(RowLabels labels, Site site, @Nullable String told) {
    boolean unnamed = covered.isEmpty();
    List<String> wanted =
        told != null ? List.of(told) : unnamed ? site.species() : List.copyOf(covered);
    Optional<Function<Row, String>> own = labels.species(site, wanted);
    if (own.isPresent()) {
      if (!unnamed && wanted.size() > 1) {
        throw labels
            .table()
            .refuse("both its rows and its columns name species. Leave one out (--map species=)");
      }
      labels.table().rows().stream().map(own.get()).forEach(covered::add);
      return own.get();
    }
    if (columns.isEmpty()
        || (wanted.size() > 1 && columns.stream().anyMatch(c -> c.holds().species() == null))) {
      throw whichHoldFish(labels.table(), site);
    }
    covered.addAll(unnamed ? wanted : List.of());
    return row -> wanted.get(0);
  }

  static TableQuestion whichHoldFish(Table table, Site site) {
    return table
        .ask()
        .columns(
            "no column is headed %s. One of fish can also be named with --column HEADING=%s"
                .formatted(String.join(" or ", site.species()), site.species().get(0)),
            site.species().stream().map(Heading::of).toList());
  }

  private Function<Row, String> section(RowLabels labels, Site site, List<String> sections) {
    Column column =
        labels.find(SECTION, text -> words.section(text).isPresent(), Headings.RIVER).orElse(null);
    if (column == null || (!sectioned && column.isChosen() && column.values().size() == 1)) {
      return row -> "";
    }
    if (!sectioned) {
      throw labels
          .table()
          .ask()
          .rows(
              column,
              "its rows are of parts of the river, but %s is counted whole. Give the site its sections (site set --sections), or take one part for the whole"
                  .formatted(site.id()));
    }
    return meanings(
        labels, column, text -> text.isEmpty() ? Optional.of("") : words.section(text), sections);
  }

  private Function<Row, FishHeading.Direction> direction(RowLabels labels) {
    return labels
        .find(DIRECTION, text -> words.direction(text).isPresent(), RowLabels.TYPE)
        .map(
            column ->
                meanings(
                    labels,
                    column,
                    text ->
                        Cell.isMissing(text)
                            ? Optional.of(FishHeading.Direction.NET)
                            : words.direction(text),
                    List.of("up", "down", "net")))
        .orElse(row -> FishHeading.Direction.NET);
  }

  private static <T> Function<Row, T> meanings(
      RowLabels labels, Column column, Function<String, Optional<T>> read, List<String> offered) {
    Map<String, T> known = labels.meanings(column, read, offered);
    return row -> Objects.requireNonNull(known.get(row.get(column).text()));
  }

  /** The species that the file speaks for. */
  Set<String> covered() {
    return covered;
  }

  boolean isBlank(Row row) {
    return columns.stream().allMatch(column -> row.get(column.column()).isMissing());
  }

  /** Whether a species that the row has a column for is not among its fish. */
  boolean lacksAny(String at, Map<String, Passage> fish) {
    return columns.stream()
        .map(FishColumn::holds)
        .filter(holds -> holds.section() == null || holds.section().equals(at))
        .anyMatch(
            holds -> holds.species() == null ? fish.isEmpty() : !fish.containsKey(holds.species()));
  }

  Map<String, Fish> of(Row row, Summary summary) {
    return of(row, columns, summary);
  }

  /** Reads some of the columns, in which those of fish going up come before those going down. */
  Map<String, Fish> of(Row row, List<FishColumn> some, Summary summary) {
    Map<String, Fish> sections = new TreeMap<>();
    for (FishColumn column : some) {
      FishHeading holds = column.holds();
      String at = sectioned && holds.section() != null ? holds.section() : section.apply(row);
      Map<String, Passage> fish =
          sections.computeIfAbsent(at, s -> new Fish(new TreeMap<>(), true)).bySpecies();
      String name = holds.species() == null ? species.apply(row) : holds.species();
      Cell cell = row.get(column.column());
      boolean down = holds.direction() == FishHeading.Direction.DOWN;
      if (CountCells.empty(cell, summary) || CountCells.isFilledInFraction(row, cell, summary)) {
        if (!sectioned && holds.section() != null && !down) {
          sections.put(at, new Fish(fish, false));
        }
        continue;
      }
      Passage passage =
          FishColumn.read(
              cell,
              holds.direction() == FishHeading.Direction.NET
                  ? direction.apply(row)
                  : holds.direction());
      if (!down || fish.containsKey(name)) {
        fish.merge(name, passage, Watch::sum);
      } else if (passage.down() > 0) {
        throw cell.refuse("fish went down, but the count of those that went up is missing");
      }
    }
    return sections;
  }
}
