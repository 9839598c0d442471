package org.towerlog.app.platform.imports.labels;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Layout;
import org.towerlog.app.platform.tables.Mapping;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.app.platform.tables.TableQuestion;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

/**
 * Narrows a table to the rows that an import is about, a label at a time. A column is found by its
 * heading or, under an unknown heading, by what it holds.
 */
public final class RowLabels {
  public static final Heading TYPE =
      Heading.of("Type", "Count type", "Type of count", "Data type", "Record type", "Count status");

  private static final int MOST_LABELS = 12;
  private static final int NAMED = 5;

  private final Layout layout;
  private final Summary found;
  private final Set<Integer> read = new HashSet<>();
  private final List<Column> distinguishing = new ArrayList<>();
  private Table table;

  /**
   * @param found takes what was left out, and any doubt
   */
  public RowLabels(Table table, Layout layout, Summary found) {
    this.table = table;
    this.layout = layout;
    this.found = found;
    table.columns().stream().filter(Column::isChosen).forEach(distinguishing::add);
  }

  /** The rows that are left. */
  public Table table() {
    return table;
  }

  /** Says that the import reads a column for which its layout has no heading. */
  public void reads(Column column) {
    read.add(column.index());
  }

  /**
   * The column of a role, or else one whose every value looks the part.
   *
   * @param orUnder the roles whose columns may turn out to be this one
   */
  public Optional<Column> find(Heading role, Predicate<String> looksThePart, Heading... orUnder) {
    Stream<Column> candidates =
        table.has(role)
            ? Stream.of(table.column(role))
            : Stream.concat(
                    unreadColumns(),
                    Stream.of(orUnder).flatMap(other -> table.columns(other).stream()))
                .filter(c -> filled(c).stream().allMatch(looksThePart));
    Optional<Column> column =
        candidates.filter(c -> !read.contains(c.index()) && !filled(c).isEmpty()).findFirst();
    column.ifPresent(this::reads);
    column.ifPresent(distinguishing::add);
    return column;
  }

  /** What each of a column's values means. Asks about those that {@code known} cannot say. */
  public <T> Map<String, T> meanings(
      Column column, Function<String, Optional<T>> known, List<String> offered) {
    Map<String, T> meanings = new HashMap<>();
    List<String> unknown = new ArrayList<>();
    for (String value : table.column(column.index()).values().keySet()) {
      known.apply(value).ifPresentOrElse(it -> meanings.put(value, it), () -> unknown.add(value));
    }
    if (!unknown.isEmpty()) {
      throw table.ask().codes(column, unknown, offered);
    }
    return meanings;
  }

  /**
   * Keeps the rows of the wanted species, and refuses a file that has none.
   *
   * @return each row's species; empty if no column says
   */
  public Optional<Function<Row, String>> species(Site site, List<String> wanted) {
    return find(Headings.SPECIES, SpeciesLabels::isSpecies)
        .map(
            column -> {
              Map<String, String> species = SpeciesLabels.read(table, column, site, wanted);
              if (species.isEmpty()) {
                throw table.refuse(
                    "it has no %s: %s has only %s. If one of these is another name for it, say so, as in --code \"%s:%s=%s\""
                        .formatted(
                            wanted.stream().map(Words::name).collect(Collectors.joining(" or ")),
                            column.label(),
                            named(filled(column)),
                            column.name(),
                            filled(column).get(0),
                            wanted.get(0)));
              }
              keep(column, species::containsKey, "of other species");
              return row -> Objects.requireNonNull(species.get(row.get(column).text()));
            });
  }

  /**
   * Each row's species, for an import that takes any: a site's name for it, or the usual one.
   *
   * @return empty for a row that names none
   */
  public Function<Row, String> anySpecies(List<Site> sites) {
    Column column = find(Headings.SPECIES, SpeciesLabels::isSpecies).orElse(null);
    if (column == null) {
      return row -> "";
    }
    List<String> offered =
        Stream.concat(
                sites.stream().flatMap(site -> site.species().stream()), Stream.of(Mapping.IGNORE))
            .distinct()
            .toList();
    Map<String, String> names = meanings(column, text -> SpeciesLabels.any(sites, text), offered);
    return row -> names.getOrDefault(row.get(column).text(), "");
  }

  /** The column that names each row's river, if there is one. */
  public Optional<Column> rivers(List<Site> sites) {
    return find(
        Headings.RIVER,
        name ->
            RiverNames.isPlace(name)
                || sites.stream().anyMatch(site -> RiverNames.isCalled(site, name)));
  }

  /** The site's species that a table's rows name. */
  public static List<String> speciesIn(Table table, Site site) {
    return table.columns(Headings.SPECIES).stream()
        .flatMap(column -> filled(column).stream())
        .flatMap(value -> SpeciesLabels.named(site, value).stream())
        .distinct()
        .toList();
  }

  /**
   * Keeps the site's rows, and refuses another river's file.
   *
   * @param ownWords whether a crew's own word for the place, such as "Tower 2", is only a doubt
   */
  public void river(Site site, boolean ownWords) {
    Column column = rivers(List.of(site)).orElse(null);
    if (column == null || column.isChosen()) {
      return;
    }
    List<String> names = filled(table.column(column.index()));
    List<String> own = RiverNames.matching(site, names);
    if (names.isEmpty()
        || (own.isEmpty() && kinds(names) == 1 && isTaken(site, names.get(0), ownWords))) {
      return;
    }
    if (own.isEmpty() || kinds(own) > 1) {
      throw table
          .ask()
          .rows(
              column,
              own.isEmpty()
                  ? "none of its rows is from " + site.name()
                  : "several places could be " + site.name());
    }
    if (RiverNames.mayBeAnother(site, own.get(0))) {
      doubtRiver(site, own.get(0));
    }
    if (kinds(names) > 1) {
      requireEveryRow(column, "the river is needed, as other rows name theirs");
      keep(column, name -> Heading.key(name).equals(Heading.key(own.get(0))), "from other sites");
    }
  }

  /** A number names no river. */
  private boolean isTaken(Site site, String name, boolean ownWords) {
    if (name.chars().noneMatch(Character::isLetter)) {
      return true;
    }
    if (!ownWords || RiverNames.isRiver(name)) {
      return false;
    }
    doubtRiver(site, name);
    return true;
  }

  private void doubtRiver(Site site, String name) {
    found.doubt(
        "%s may be another river's file: its rows say %s, but are read as %s."
            .formatted(table.sheet().where(), name, site.name()));
  }

  private void requireEveryRow(Column column, String cause) {
    for (Row row : table.rows()) {
      if (row.get(column).isMissing()) {
        throw row.get(column).refuse(cause);
      }
    }
  }

  /**
   * Leaves out the rows that are not passage, such as dead fish, and asks about unknown types.
   *
   * @return each row's type
   */
  public Function<Row, CountType> passage() {
    Column column = find(TYPE, CountType::isOnlyAType).orElse(null);
    if (column == null) {
      return row -> CountType.COUNTED;
    }
    Map<String, CountType> types =
        meanings(
            column,
            text -> Cell.isMissing(text) ? Optional.of(CountType.COUNTED) : CountType.of(text),
            CountType.MEANINGS);
    keep(column, value -> types.get(value) != CountType.NOT_PASSAGE, "they are not passage");
    if (table.rows().isEmpty()) {
      throw table.refuse(
          "none of its rows is passage: " + column.label() + " has " + named(types.keySet()));
    }
    return row -> types.getOrDefault(row.get(column).text(), CountType.COUNTED);
  }

  /** Asks what the words in a column of fish mean, such as "weir out". */
  public void requireNumbers(Column fish) {
    meanings(
        fish,
        text ->
            Optional.of(text)
                .filter(
                    t ->
                        Cell.isMissing(t)
                            || t.startsWith("=")
                            || t.chars().anyMatch(Character::isDigit)),
        List.of("NA", "0"));
  }

  public void doubt(String sentences) {
    found.doubt(sentences);
  }

  private void keep(Column column, Predicate<String> wanted, String why) {
    Map<String, Integer> left = new LinkedHashMap<>(table.column(column.index()).values());
    left.keySet().removeIf(wanted);
    if (!left.isEmpty()) {
      int rows = table.rows().size();
      table = table.where(row -> wanted.test(row.get(column).text()));
      found.fact(
          "Left out, as %s: %s (%s)."
              .formatted(
                  why, Words.count(rows - table.rows().size(), "row"), named(left.keySet())));
    }
  }

  /** What the import does not read. Ask after all else. */
  public Unread unread() {
    return new Unread(table, unreadColumns().toList(), found);
  }

  /** Whether two rows differ in a label, as written, and so hold different fish. */
  public boolean differ(Row a, Row b) {
    return distinguishing.stream().anyMatch(column -> differ(a, b, column));
  }

  private static boolean differ(Row a, Row b, Column column) {
    return !a.get(column).asWritten().equalsIgnoreCase(b.get(column).asWritten());
  }

  /** Asks which to take of two rows for the same thing, if a column tells them apart. */
  public Optional<TableQuestion> whichOf(Row a, Row b, String cause) {
    return table.columns().stream()
        .filter(c -> !c.isChosen() && !c.is(Headings.NOTE) && c.givenRole().isEmpty())
        .filter(c -> c.name().equals(c.heading()))
        .filter(c -> Stream.of(a, b).map(row -> row.get(c)).allMatch(RowLabels::isLabel))
        .filter(c -> differ(a, b, c) && c.values().size() <= MOST_LABELS)
        .findFirst()
        .map(
            column ->
                table
                    .ask()
                    .rows(
                        column,
                        "rows %d and %d %s, and taking both adds them up"
                            .formatted(a.number(), b.number(), cause)));
  }

  private static boolean isLabel(Cell cell) {
    return !cell.isMissing() && !cell.isNumber() && !cell.isDate();
  }

  private Stream<Column> unreadColumns() {
    return table.columns().stream()
        .filter(c -> !read.contains(c.index()) && c.givenRole().isEmpty() && !c.isChosen())
        .filter(c -> layout.all().stream().noneMatch(c::is));
  }

  static List<String> filled(Column column) {
    return column.values().keySet().stream().filter(value -> !Cell.isMissing(value)).toList();
  }

  static long kinds(List<String> values) {
    return values.stream().map(Heading::key).distinct().count();
  }

  static String named(Collection<String> values) {
    return values.stream().limit(NAMED).map(Cell::shortened).collect(Collectors.joining(", "))
        + (values.size() > NAMED ? " and more" : "");
  }
}
