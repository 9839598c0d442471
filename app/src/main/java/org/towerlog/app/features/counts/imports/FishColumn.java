package org.towerlog.app.features.counts.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towerlog.app.features.counts.CountEntry;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Mapping;
import org.towerlog.app.platform.tables.SpeciesNames;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Passage;

/** A column of an hourly sheet that holds fish. */
record FishColumn(Column column, FishHeading holds) {
  private static final int SHORT_LABEL = 4;
  private static final Pattern DERIVED = Pattern.compile("(?i)expan|estimat|cumul");

  /** The answers that {@code --column HEADING=species[:section][:up|down]} stands for. */
  static Mapping mapping(List<String> named, Site site, List<String> sections) {
    return new Mapping(
        named.stream().map(text -> role(text, site, sections)).toList(), List.of(), List.of());
  }

  private static Mapping.Role role(String text, Site site, List<String> sections) {
    int equals = text.lastIndexOf('=');
    List<String> parts =
        new ArrayList<>(
            List.of(
                text.substring(equals + 1)
                    .toLowerCase(Locale.ROOT)
                    .strip()
                    .split("\\s*:\\s*", -1)));
    FishHeading.Direction direction = FishHeading.Direction.NET;
    if (parts.size() > 1 && parts.get(parts.size() - 1).matches("up|down")) {
      direction =
          FishHeading.Direction.valueOf(parts.remove(parts.size() - 1).toUpperCase(Locale.ROOT));
    }
    if (equals < 1 || parts.size() > 2) {
      throw new Refused(
          "column", "must look like LBank=sockeye:left or Kings=chinook, not '" + text + "'.");
    }
    String section = parts.size() == 2 ? parts.get(1) : null;
    if (section != null && !sections.contains(section)) {
      section = CountEntry.section(site, section);
    }
    FishHeading holds =
        new FishHeading(site.requireSpecies(parts.get(0)), section, direction, false);
    return new Mapping.Role(holds.role(), text.substring(0, equals).strip());
  }

  /**
   * The columns that the user gave a role of fish, and those whose headings say that they hold
   * fish. Of a sum and its parts, the parts are read.
   *
   * @param others the table's other roles
   */
  static List<FishColumn> find(Table table, FishWords words, List<Heading> others) {
    List<FishColumn> given = new ArrayList<>();
    List<FishColumn> headed = new ArrayList<>();
    boolean namesSpecies = false;
    for (Column column : table.columnsWithUnits()) {
      Optional<String> role = column.givenRole();
      if (role.isPresent()) {
        words
            .read(role.get())
            .filter(holds -> table.has(Heading.of(role.get())))
            .ifPresent(holds -> given.add(new FishColumn(column, holds)));
      } else if (others.stream().noneMatch(column::is)) {
        List<String> labels = table.labelsOf(column);
        namesSpecies |= !SpeciesNames.mentioned(labels.get(0)).isEmpty();
        read(labels, words)
            .filter(holds -> !holds.jacks())
            .ifPresent(holds -> headed.add(new FishColumn(column, holds)));
      }
    }
    // Beside a column of some species, "Count" is the sum of them all.
    boolean sumOfAll = namesSpecies || given.stream().anyMatch(c -> c.holds.species() != null);
    headed.removeIf(c -> c.holds.species() == null && sumOfAll);
    headed.removeIf(c -> given.stream().anyMatch(other -> other.holds.overlaps(c.holds)));
    List<FishColumn> all = List.copyOf(headed);
    headed.removeIf(c -> all.stream().anyMatch(other -> other.outranks(c)));
    requireNoOverlap(table, given, headed);
    return Stream.concat(given.stream(), headed.stream())
        .sorted(Comparator.comparing(c -> c.holds.direction()))
        .toList();
  }

  /** The fullest label that can be read. One that adds a species, or a sum, is not passed over. */
  private static Optional<FishHeading> read(List<String> labels, FishWords words) {
    Set<String> own = SpeciesNames.mentioned(labels.get(labels.size() - 1));
    for (String label : labels) {
      Optional<FishHeading> holds = words.read(label);
      boolean another =
          SpeciesNames.words(label).size() <= SHORT_LABEL
              && (!SpeciesNames.mentioned(label).equals(own) || DERIVED.matcher(label).find());
      if (holds.isPresent() || another) {
        return holds;
      }
    }
    return Optional.empty();
  }

  private boolean outranks(FishColumn other) {
    return holds.isPartOf(other.holds)
        || (holds.equals(other.holds) && isSum(other.column) && !isSum(column));
  }

  private static boolean isSum(Column column) {
    return Heading.key(column.heading()).matches(".*(total|passage).*");
  }

  /** Columns that the user gave one and the same role are added up. */
  private static void requireNoOverlap(
      Table table, List<FishColumn> given, List<FishColumn> headed) {
    for (List<FishColumn> columns : List.of(given, headed)) {
      for (int i = 0; i < columns.size(); i++) {
        for (FishColumn other : columns.subList(0, i)) {
          FishColumn one = columns.get(i);
          if (one.holds.overlaps(other.holds)
              && !(given.contains(one) && one.holds.equals(other.holds))) {
            throw table
                .ask()
                .columns(
                    "more than one column gives the same fish: %s and %s"
                        .formatted(other.column.label(), one.column.label()),
                    List.of(Heading.of(one.holds.role())));
          }
        }
      }
    }
  }

  /** Some crews write the fish that went down with a minus. */
  static Passage read(Cell cell, FishHeading.Direction direction) {
    return switch (direction) {
      case NET -> CountCells.net(cell);
      case UP -> new Passage(cell.whole(0, Passage.MOST), 0);
      case DOWN -> new Passage(0, Math.abs(cell.whole(-Passage.MOST, Passage.MOST)));
    };
  }
}
