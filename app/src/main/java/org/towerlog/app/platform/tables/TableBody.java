package org.towerlog.app.platform.tables;

import java.util.ArrayList;
import java.util.List;
import org.towerlog.store.Refused;

/** Picks the rows of data under a row of headings, and refuses rows that do not line up with it. */
final class TableBody {
  private final Sheet sheet;
  private final Line headings;
  private final List<Heading> required;

  /** The required headings that are words, since a row of data can hold one such as "2". */
  private final List<Heading> words;

  TableBody(Sheet sheet, Line headings, List<Heading> required) {
    this.sheet = sheet;
    this.headings = headings;
    this.required = required;
    this.words =
        required.stream().filter(h -> h.name().chars().anyMatch(Character::isLetter)).toList();
  }

  List<Line> from(int first) {
    List<Line> body = new ArrayList<>();
    for (Line line : sheet.lines().subList(first, sheet.lines().size())) {
      if (isHeadings(line)) {
        requireSameOrder(line);
      } else {
        requireNoSpill(line);
        body.add(line);
      }
    }
    requireWholeLastRow(body);
    return body;
  }

  private boolean isHeadings(Line line) {
    if (words.isEmpty()) {
      return false;
    }
    for (int i = 0; i < line.width(); i++) {
      String text = line.text(i);
      if (!text.isEmpty() && Character.isLetter(text.charAt(0)) && words.get(0).matches(text)) {
        return HeadingSearch.missing(line, required).isEmpty();
      }
    }
    return false;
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
        && last.written() < headings.width()
        && body.stream().filter(line -> line.written() < headings.width()).count() == 1) {
      throw refuse(last, "the file ends in the middle of this row. It may have been cut short.");
    }
  }

  private Refused refuse(Line line, String cause) {
    return new Refused(sheet.where() + ", row " + line.number() + ": " + cause);
  }
}
