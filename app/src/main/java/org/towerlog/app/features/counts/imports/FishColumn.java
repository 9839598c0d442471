package org.towerlog.app.features.counts.imports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.counts.CountEntry;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Passage;

/**
 * A column of an hourly sheet that holds fish.
 *
 * @param section null when each row says its own, or the river is counted whole
 */
record FishColumn(Column column, String species, @Nullable String section, Direction direction) {

  enum Direction {
    NET,
    UP,
    DOWN
  }

  /**
   * The columns that the user names; if none, those headed like {@code chinook}, {@code chum_down}
   * or {@code sockeye left}.
   *
   * @param named each as HEADING=species[:section][:up|down]
   */
  static List<FishColumn> find(Table table, Site site, List<String> named) {
    List<FishColumn> found = new ArrayList<>();
    for (FishColumn column :
        named.isEmpty()
            ? byHeading(table, site)
            : named.stream().map(n -> parse(n, table, site)).toList()) {
      if (found.stream().anyMatch(column::overlaps)) {
        throw table.refuse(
            "more than one column gives the same "
                + column.species()
                + "; say which to read, as in --column '"
                + column.column().heading()
                + "="
                + column.species()
                + "'");
      }
      found.add(column);
    }
    if (found.isEmpty()) {
      throw table.refuse(
          "no column is headed "
              + String.join(" or ", site.species())
              + "; say which hold fish, as in --column LBank="
              + site.species().get(0)
              + site.protocol().sections().stream()
                  .findFirst()
                  .map(section -> ":" + section)
                  .orElse(""));
    }
    return found;
  }

  private boolean overlaps(FishColumn other) {
    return species.equals(other.species)
        && Objects.equals(section, other.section)
        && (direction == other.direction
            || direction == Direction.NET
            || other.direction == Direction.NET);
  }

  private static List<FishColumn> byHeading(Table table, Site site) {
    List<FishColumn> found = new ArrayList<>();
    List<String> sections =
        Stream.concat(Stream.of(""), site.protocol().sections().stream()).toList();
    for (String species : site.species()) {
      for (String section : sections) {
        for (Direction direction : Direction.values()) {
          Heading heading = heading(species, section, direction);
          if (table.has(heading)) {
            found.add(
                new FishColumn(
                    table.column(heading), species, section.isEmpty() ? null : section, direction));
          }
        }
      }
    }
    return found;
  }

  private static Heading heading(String species, String section, Direction direction) {
    List<String> endings =
        direction == Direction.NET
            ? List.of("", "net", "count")
            : List.of(direction.name(), direction + "stream");
    List<String> names = species.equals("chinook") ? List.of(species, "king") : List.of(species);
    String[] all =
        names.stream()
            .flatMap(name -> endings.stream().map(end -> name + " " + section + " " + end))
            .toArray(String[]::new);
    return Heading.of(all[0], Arrays.copyOfRange(all, 1, all.length));
  }

  private static FishColumn parse(String text, Table table, Site site) {
    int equals = text.lastIndexOf('=');
    List<String> parts =
        new ArrayList<>(
            List.of(
                text.substring(equals + 1)
                    .toLowerCase(Locale.ROOT)
                    .strip()
                    .split("\\s*:\\s*", -1)));
    Direction direction = Direction.NET;
    if (parts.size() > 1 && parts.get(parts.size() - 1).matches("up|down")) {
      direction = Direction.valueOf(parts.remove(parts.size() - 1).toUpperCase(Locale.ROOT));
    }
    if (equals < 1 || parts.size() > 2) {
      throw new Refused(
          "column", "must look like LBank=sockeye:left or Kings=chinook, not '" + text + "'.");
    }
    String section = parts.size() == 2 ? CountEntry.section(site, parts.get(1)) : null;
    return new FishColumn(
        table.column(Heading.of(text.substring(0, equals))),
        site.requireSpecies(parts.get(0)),
        section,
        direction);
  }

  Passage read(Cell cell) {
    return switch (direction) {
      case NET -> CountCells.net(cell);
      case UP -> new Passage(cell.whole(0, Passage.MOST), 0);
      case DOWN -> new Passage(0, cell.whole(0, Passage.MOST));
    };
  }
}
