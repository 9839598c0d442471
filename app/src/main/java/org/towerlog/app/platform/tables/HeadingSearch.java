package org.towerlog.app.platform.tables;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towerlog.store.Refused;

/** Looks for the row of headings under any title rows. */
final class HeadingSearch {
  private static final int ROWS_SEARCHED = 200;
  private static final int HEADINGS_SHOWN = 12;

  private HeadingSearch() {}

  /** The index of the first line that has all the headings. */
  static OptionalInt find(List<Line> lines, List<Heading> required) {
    return IntStream.range(0, Math.min(lines.size(), ROWS_SEARCHED))
        .filter(i -> missing(lines.get(i), required).isEmpty())
        .findFirst();
  }

  /** Says what the closest row lacks. */
  static Refused notFound(List<Sheet> sheets, List<Heading> required) {
    String message =
        sheets.get(0).file()
            + (sheets.stream().allMatch(sheet -> sheet.lines().isEmpty())
                ? " is empty."
                : ": no row has the headings " + quoted(required.stream()) + ".");
    int fewest = required.size();
    for (Sheet sheet : sheets) {
      for (Line line : sheet.lines().stream().limit(ROWS_SEARCHED).toList()) {
        List<Heading> missing = missing(line, required);
        if (missing.size() < fewest) {
          fewest = missing.size();
          message =
              String.format(
                  "%s, row %s: there is no column headed %s. The headings are %s.",
                  sheet.where(),
                  line.number(),
                  quoted(missing.stream()),
                  quoted(texts(line).filter(text -> !text.isEmpty()).map(Cell::shortened)));
        }
      }
    }
    return new Refused(message);
  }

  static List<Heading> missing(Line line, List<Heading> required) {
    Set<String> keys = texts(line).map(Heading::key).collect(Collectors.toSet());
    return required.stream().filter(h -> Collections.disjoint(keys, h.keys())).toList();
  }

  private static Stream<String> texts(Line line) {
    return IntStream.range(0, line.width()).mapToObj(line::text);
  }

  private static String quoted(Stream<?> names) {
    List<String> all = names.map(name -> "\"" + name + "\"").toList();
    return String.join(", ", all.subList(0, Math.min(all.size(), HEADINGS_SHOWN)))
        + (all.size() > HEADINGS_SHOWN ? " and more" : "");
  }
}
