package org.towerlog.app.platform.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.towerlog.app.platform.tables.formats.Limits;
import org.towerlog.app.platform.tables.formats.Line;
import org.towerlog.app.platform.tables.spelling.WrittenNumber;
import org.towerlog.store.Refused;

/** Picks the rows of data under a row of headings, and refuses rows that do not line up with it. */
final class TableBody {
  private final Sheet sheet;
  private final Line headings;
  private final Columns data;
  private final Map<Line, Margins.Kind> margins = new LinkedHashMap<>();

  TableBody(Sheet sheet, HeadingRow row, Layout layout, int first) {
    this.sheet = sheet;
    this.headings = row.line();
    // A row of data can hold a heading such as "2", so only those that are words tell a repeat.
    Set<String> words =
        layout.required().stream()
            .flatMap(role -> row.best(role).stream())
            .map(headings::text)
            .filter(Margins::isWords)
            .map(Heading::key)
            .collect(Collectors.toSet());
    List<Line> lines = new ArrayList<>();
    for (Line line : sheet.lines().subList(first, sheet.lines().size())) {
      if (repeats(line, words)) {
        requireSameOrder(line);
      } else {
        lines.add(line);
      }
    }
    Columns all = new Columns(sheet, row, layout, lines);
    this.data = new Columns(sheet, row, layout, withoutMargins(all, layout));
  }

  Columns data() {
    return data;
  }

  Map<Line, Margins.Kind> margins() {
    return margins;
  }

  private List<Line> withoutMargins(Columns all, Layout layout) {
    Margins around = new Margins(all, layout);
    List<Line> body = new ArrayList<>();
    for (int i = 0; i < all.lines().size(); i++) {
      Line line = all.lines().get(i);
      Margins.Kind kind = around.of(i);
      if (kind == null) {
        requireNoSpill(line);
        body.add(line);
      } else if (margins.put(line, kind) == null && margins.size() > Limits.MARGIN_ROWS) {
        throw Limits.exceeded(sheet.where(), Limits.MARGIN_ROWS, "rows of totals and notes");
      }
    }
    requireWholeLastRow(body);
    return body;
  }

  private static boolean repeats(Line line, Set<String> words) {
    Set<String> found = null;
    for (int i = 0; i < line.width(); i++) {
      String key = line.startsWithLetter(i) ? Heading.key(line.text(i)) : "";
      if (words.contains(key)) {
        found = found == null ? new HashSet<>() : found;
        found.add(key);
      }
    }
    return found != null && found.size() == words.size();
  }

  private void requireSameOrder(Line line) {
    for (int i = 0; i < Math.min(line.width(), headings.width()); i++) {
      if (!Heading.key(line.text(i)).equals(Heading.key(headings.text(i)))) {
        throw refuse(
            line,
            "the headings start again, but differ from those in row "
                + headings.number()
                + ". Put each table in a file of its own.");
      }
    }
  }

  /** An unquoted 1,234 in a comma-separated file pushes the rest of its row to the right. */
  private void requireNoSpill(Line line) {
    if (sheet.separator() == ','
        && line.width() > headings.written()
        && WrittenNumber.of(line.text(headings.written())).isNumber()) {
      throw refuse(
          line,
          String.format(
              "there are %s cells under %s headings. A number with a comma in it needs quotation"
                  + " marks around it.",
              line.width(), headings.written()));
    }
  }

  private void requireWholeLastRow(List<Line> body) {
    if (!sheet.endsInMidLine() || body.size() < 2) {
      return;
    }
    Line last = body.get(body.size() - 1);
    if (last.written() > 1
        && last.number() == sheet.lines().get(sheet.lines().size() - 1).number()
        && last.written() < headings.width()
        && body.stream().filter(line -> line.written() < headings.width()).count() == 1) {
      throw refuse(last, "the file ends in the middle of this row. It may have been cut short.");
    }
  }

  private Refused refuse(Line line, String cause) {
    return new Refused(sheet.where() + ", row " + line.number() + ": " + cause);
  }
}
