package org.towerlog.app.platform.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towerlog.app.platform.tables.formats.Line;

/** A line taken as headings, with the role of each column once the user's answers are applied. */
final class HeadingRow {
  /** What R and pandas write over a column that had no heading. */
  private static final Pattern UNNAMED = Pattern.compile("|x|x?1|unnamed\\d+");

  /** How to write a value, as in "Date (mm/dd/yy)". It is no part of the name. */
  private static final Pattern FORMAT =
      Pattern.compile(
          "(?i)[(\\[](?:[dmy]{1,4}(?:[-/.][dmy]{1,4}){1,2}|hh?:?mm(?::?ss)?|24.?h\\w*|\\d-\\d+|local"
              + "|ak[sd]t|m/f|fish|n|#)[)\\]]$");

  private final Line line;
  private final Mapping recalled;
  private final Mapping mapping;
  private final List<String> keys;
  private final Map<Integer, List<String>> given = new TreeMap<>();
  private int unnamedDates = Column.ABSENT;

  HeadingRow(Line line, Mapping told, Mapping recalled) {
    this.line = line;
    this.recalled = recalled;
    this.mapping = told.over(recalled);
    this.keys = IntStream.range(0, line.width()).mapToObj(i -> Heading.key(line.text(i))).toList();
    for (Mapping.Role role : mapping.roles()) {
      headed(role.heading())
          .forEach(i -> given.computeIfAbsent(i, c -> new ArrayList<>()).add(role.name()));
    }
  }

  static HeadingRow of(Sheet sheet, int at) {
    List<Line> lines = sheet.lines();
    Hints hints = sheet.hints();
    Line next = at + 1 < lines.size() ? lines.get(at + 1) : null;
    Reading reading = hints.reading();
    return new HeadingRow(
        lines.get(at),
        hints.mapping(),
        reading == null ? Mapping.NONE : reading.recall(lines.get(at), next, hints.subject()));
  }

  Line line() {
    return line;
  }

  Mapping mapping() {
    return mapping;
  }

  Mapping recalled() {
    return recalled;
  }

  /** Takes a column for the dates, if it has no heading. */
  void datesIn(int column) {
    if (UNNAMED.matcher(Heading.key(line.text(column))).matches()) {
      unnamedDates = column;
    }
  }

  /** The columns that an answer names: by their heading, or else as "column C" or "C". */
  List<Integer> headed(String name) {
    if (name.isEmpty()) {
      return List.of();
    }
    List<Integer> exact = where(i -> line.text(i).equalsIgnoreCase(name));
    String key = Heading.key(name);
    List<Integer> found = exact.isEmpty() ? where(i -> keys.get(i).equals(key)) : exact;
    if (!found.isEmpty() || !name.matches("(?i:column )[A-Za-z]{1,2}|[A-Z]")) {
      return found;
    }
    return List.of(key.replace("column", "").chars().reduce(0, (n, c) -> n * 26 + c - 'a' + 1) - 1);
  }

  /** As {@link #headed}, but an answer about codes or rows may name the column's role too. */
  List<Integer> called(String name, Layout layout) {
    List<Integer> found = headed(name);
    Heading role =
        layout.all().stream().filter(h -> h.matches(name)).findFirst().orElse(Heading.of(name));
    return found.isEmpty() ? best(role) : found;
  }

  /** The headings in the answers that name a column of this row. */
  Set<String> answersFound(Layout layout) {
    return Stream.concat(
            mapping.roles().stream().map(Mapping.Role::heading).filter(h -> !headed(h).isEmpty()),
            mapping.codes().stream()
                .map(Mapping.Code::heading)
                .filter(heading -> !called(heading, layout).isEmpty()))
        .collect(Collectors.toSet());
  }

  /** The roles that the user gave a column. It has then no other. */
  List<String> given(int column) {
    return given.getOrDefault(column, List.of());
  }

  /** Every column that plays a role, left to right. One that the user named outranks the rest. */
  List<Integer> all(Heading role) {
    List<Integer> named =
        given.keySet().stream().filter(i -> given(i).stream().anyMatch(role::matches)).toList();
    if (!named.isEmpty()
        || mapping.roles().stream()
            .anyMatch(r -> r.heading().isEmpty() && role.matches(r.name()))) {
      return named;
    }
    List<Integer> found = where(i -> !given.containsKey(i) && rank(role, i) >= 0);
    return found.isEmpty() && role.isDate() && unnamedDates != Column.ABSENT
        ? List.of(unnamedDates)
        : found;
  }

  /** Those of {@link #all} that have the earliest of the role's names. */
  List<Integer> best(Heading role) {
    List<Integer> all = all(role);
    int first = all.stream().mapToInt(i -> rank(role, i)).min().orElse(0);
    return all.stream().filter(i -> rank(role, i) == first).toList();
  }

  private int rank(Heading role, int column) {
    if (given.containsKey(column) || column >= keys.size()) {
      return given(column).stream().anyMatch(name -> name.equals(role.role())) ? 0 : 1;
    }
    int rank = role.keys().indexOf(keys.get(column));
    String text = line.text(column);
    return rank >= 0 || !(text.endsWith(")") || text.endsWith("]"))
        ? rank
        : role.keys().indexOf(Heading.key(FORMAT.matcher(text).replaceFirst("")));
  }

  /** Whether the date is spread over several columns, and stands whole in none. */
  boolean splitsDates() {
    boolean parts =
        (!all(Headings.MONTH).isEmpty() && !all(Headings.DAY).isEmpty())
            || (!all(Headings.YEAR).isEmpty() && !all(Headings.DAY_OF_YEAR).isEmpty());
    return parts
        && (all(Headings.MONTH).isEmpty()
            ? all(Headings.DATE).isEmpty()
            : all(Headings.DAY).containsAll(all(Headings.DATE)));
  }

  boolean has(Heading role) {
    return !all(role).isEmpty() || (role.isDate() && splitsDates());
  }

  List<Heading> missing(List<Heading> required) {
    return required.stream().filter(role -> !has(role)).toList();
  }

  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, keys.size()).filter(test).boxed().toList();
  }
}
