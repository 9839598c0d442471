package org.towerlog.app.platform.tables;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.towerlog.app.platform.tables.formats.Line;

/** Keeps the rows that the user asked for. */
final class RowChoice {
  private RowChoice() {}

  /** Refuses a choice that no row meets, since an import of nothing is never what was meant. */
  static Columns apply(Columns all, Layout layout) {
    Map<Integer, Set<String>> wanted = new LinkedHashMap<>();
    for (Mapping.Only only : all.headings().mapping().only()) {
      List<Integer> found = all.called(only.heading());
      if (found.isEmpty()) {
        throw all.sheet()
            .refuse(
                HeadingSearch.lacks(all.headings().line(), List.of(Heading.of(only.heading()))));
      }
      wanted.computeIfAbsent(found.get(0), i -> new HashSet<>()).add(Mapping.plain(only.value()));
    }
    wanted.values().removeIf(values -> values.contains(Mapping.ALL));
    Columns kept = withoutIgnored(all);
    for (Map.Entry<Integer, Set<String>> choice : wanted.entrySet()) {
      Column column = kept.at(choice.getKey());
      Set<String> values = choice.getValue();
      List<Line> lines =
          kept.lines().stream()
              .filter(
                  line ->
                      values.contains(Mapping.plain(column.text(line)))
                          || values.contains(Mapping.plain(line.text(column.index()))))
              .toList();
      if (lines.isEmpty() && !kept.lines().isEmpty()) {
        throw new Questions(kept, layout)
            .rows(column, "no row has \"" + String.join("\" or \"", new TreeSet<>(values)) + "\"");
      }
      kept = kept.over(lines);
    }
    return kept;
  }

  /** A code that means "ignore" leaves its rows out. */
  private static Columns withoutIgnored(Columns all) {
    List<Column> coded =
        all.headings().mapping().codes().stream()
            .filter(code -> code.meaning().equalsIgnoreCase(Mapping.IGNORE))
            .flatMap(code -> all.called(code.heading()).stream())
            .distinct()
            .map(all::at)
            .toList();
    return coded.isEmpty()
        ? all
        : all.over(
            all.lines().stream()
                .filter(
                    line ->
                        coded.stream()
                            .noneMatch(c -> c.text(line).equalsIgnoreCase(Mapping.IGNORE)))
                .toList());
  }
}
