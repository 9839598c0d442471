package org.towerlog.app.features.timing.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.SpeciesNames;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.ui.Words;

/** Finds the column of fish in a list of days. */
final class DailyColumns {
  static final Heading ESTIMATE =
      Heading.of(
          "Estimate",
          "Daily",
          "Fish",
          "Count",
          "Fish count",
          "Daily count",
          "Daily estimate",
          "Passage",
          "Daily passage",
          "Passage estimate",
          "Estimated passage",
          "Escapement",
          "Daily escapement",
          "Daily total",
          "Number",
          "Number of fish",
          "Net",
          "Net passage",
          "Net upstream",
          "Counts",
          "Abundance",
          "Expanded count",
          "Daily fish");
  static final Heading JACKS = Heading.of("Jacks");

  /** Beside any other, a column with one of these headings is the day's figure. */
  private static final Heading PLAINLY = Heading.of("Estimate", "Daily");

  private static final Set<String> OF_A_DAY =
      Set.of(
          "daily",
          "day",
          "count",
          "counts",
          "estimate",
          "passage",
          "escapement",
          "salmon",
          "fish",
          "net",
          "number",
          "no",
          "n",
          "of",
          "adult",
          "adults");

  private DailyColumns() {}

  /** The columns to add up: one, unless the user named several, or one of jacks. */
  static List<Column> choose(Table table, String species) {
    List<Column> fish = new ArrayList<>(adults(table, species));
    table.columns(JACKS).stream().filter(c -> c.givenRole().isPresent()).forEach(fish::add);
    return fish;
  }

  private static List<Column> adults(Table table, String species) {
    List<Column> all = candidates(table, species);
    List<Column> given = all.stream().filter(c -> c.givenRole().isPresent()).toList();
    List<Column> named = named(table, species);
    if (!given.isEmpty() || named.size() == 1) {
      return given.isEmpty() ? named : given;
    }
    List<String> others = otherSpecies(table, species);
    List<Column> plain = all.stream().filter(c -> PLAINLY.matches(c.heading())).toList();
    if (named.isEmpty() && others.isEmpty() && (all.size() == 1 || plain.size() == 1)) {
      return all.size() == 1 ? all : plain;
    }
    throw table.ask().columns(doubt(table, all, others, species), List.of(ESTIMATE));
  }

  private static String doubt(
      Table table, List<Column> candidates, List<String> others, String species) {
    if (!others.isEmpty() && candidates.stream().noneMatch(c -> isFor(table, c, species))) {
      return "it has no column of "
          + Words.name(species)
          + ", but one of "
          + String.join(", ", others);
    }
    if (candidates.isEmpty()
        || candidates.stream().filter(c -> PLAINLY.matches(c.heading())).count() > 1) {
      return "daily history needs a row of years above the headings, or one column headed \"Estimate\"";
    }
    return "several columns could be the day's fish: "
        + candidates.stream().map(Column::label).collect(Collectors.joining(", "));
  }

  /** Every column that could hold the day's fish. */
  static List<Column> candidates(Table table, String species) {
    Heading own = Heading.of(species);
    table.has(own);
    return table.columnsWithUnits().stream()
        .filter(
            c ->
                c.is(ESTIMATE)
                    || c.is(own)
                    || (c.givenRole().isEmpty() && isFor(table, c, species))
                    || (c.is(MethodCodes.FILLED) && !MethodCodes.isYesOrNo(c)))
        .toList();
  }

  /** The columns whose headings name the species, such as "Kings" or "Chinook daily". */
  static List<Column> named(Table table, String species) {
    return table.columnsWithUnits().stream()
        .filter(c -> c.givenRole().isEmpty() && isFor(table, c, species))
        .toList();
  }

  /** Headings may take two rows, as "Chinook" does over "Daily" and "Cum". */
  private static boolean isFor(Table table, Column column, String species) {
    String label = table.labelsOf(column).get(0);
    return isFor(label, species)
        || (isFor(column.heading(), species) && !Heading.key(label).contains("cum"));
  }

  /** The column of method codes: the only one, or else the one beside the fish. */
  static @Nullable Column methods(Table table, Column fish) {
    List<Column> all = table.columns(MethodCodes.METHOD);
    if (all.stream().map(column -> Heading.key(column.heading())).distinct().count()
        == all.size()) {
      return all.isEmpty() ? null : table.column(MethodCodes.METHOD);
    }
    return all.stream()
        .filter(column -> column.index() == fish.index() + 1)
        .findFirst()
        .orElse(null);
  }

  private static boolean isFor(String heading, String species) {
    List<String> rest =
        SpeciesNames.words(heading).stream().filter(w -> !OF_A_DAY.contains(w)).toList();
    return !rest.isEmpty()
        && SpeciesNames.usual(String.join("", rest)).equals(SpeciesNames.usual(species));
  }

  private static List<String> otherSpecies(Table table, String species) {
    return table.columnsWithUnits().stream()
        .filter(column -> column.givenRole().isEmpty())
        .flatMap(
            c ->
                SpeciesNames.mentioned(table.labelsOf(c).get(0)).stream()
                    .filter(s -> isFor(table, c, s)))
        .filter(name -> !name.equals(SpeciesNames.usual(species)))
        .map(Words::name)
        .distinct()
        .toList();
  }
}
