package org.towerlog.app.platform.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towerlog.app.platform.tables.formats.Line;
import org.towerlog.app.platform.tables.spelling.WrittenDate;
import org.towerlog.app.platform.tables.spelling.WrittenNumber;
import org.towerlog.store.Refused;

/** Looks for the row of headings under any title rows. */
final class HeadingSearch {
  private static final int ROWS_SEARCHED = 200;
  private static final int HEADINGS_SHOWN = 12;

  private HeadingSearch() {}

  /** The table under the first line that has all the required headings. */
  static Optional<Table> find(Sheet sheet, Layout layout) {
    List<Integer> fitting =
        searched(sheet)
            .filter(at -> HeadingRow.of(sheet, at).missing(layout.required()).isEmpty())
            .limit(ROWS_SEARCHED / 20)
            .boxed()
            .toList();
    // A title such as "Date: 1 July" fits where little is required, and so does any row when the
    // user names columns by their letters. The headings proper know more roles, or are wider.
    Comparator<Integer> fit =
        Comparator.<Integer>comparingLong(at -> known(HeadingRow.of(sheet, at), layout))
            .thenComparing(at -> looksLikeHeadings(sheet.lines().get(at)));
    return fitting.stream()
        .filter(at -> at.equals(fitting.get(0)) || at <= firstOfData(sheet, fitting.get(0)))
        .reduce((best, next) -> fit.compare(next, best) > 0 ? next : best)
        .map(at -> new Table(sheet, at, HeadingRow.of(sheet, at), layout))
        .or(() -> overUnnamedDates(sheet, layout));
  }

  /** The first line after {@code at} that starts two rows running with a date or a number. */
  private static int firstOfData(Sheet sheet, int at) {
    List<Line> lines = sheet.lines();
    return searched(sheet)
        .filter(i -> i > at && i + 1 < lines.size())
        .filter(i -> startsWithValue(lines.get(i)) && startsWithValue(lines.get(i + 1)))
        .findFirst()
        .orElse(ROWS_SEARCHED);
  }

  private static boolean startsWithValue(Line line) {
    return !line.text(0).isEmpty() && !Margins.isWords(line.text(0));
  }

  /** A sheet with a column a year often has nothing over its dates. */
  private static Optional<Table> overUnnamedDates(Sheet sheet, Layout layout) {
    int last = -1;
    for (int at : searched(sheet).toArray()) {
      Line line = sheet.lines().get(at);
      OptionalInt dates = IntStream.range(0, line.width()).filter(i -> isDate(line, i)).findFirst();
      if (dates.isPresent() && last >= 0) {
        HeadingRow headings = HeadingRow.of(sheet, last);
        headings.datesIn(dates.getAsInt());
        return headings.missing(layout.required()).isEmpty()
            ? Optional.of(new Table(sheet, last, headings, layout))
            : Optional.empty();
      }
      last = looksLikeHeadings(line) ? at : last;
    }
    return Optional.empty();
  }

  private static boolean isDate(Line line, int column) {
    String text = line.text(column);
    return WrittenDate.of(text) != null && !WrittenNumber.of(text).isNumber();
  }

  private static boolean looksLikeHeadings(Line line) {
    return line.width() > 1
        && texts(line).allMatch(t -> Margins.isWords(t) || t.matches("((19|20)\\d\\d(\\.0+)?)?"));
  }

  /** Asks which column is which, under the line that is likeliest to be the headings. */
  static Refused notFound(List<Sheet> sheets, Layout layout) {
    record Candidate(Sheet sheet, int at, HeadingRow headings, long known, long words) {}
    List<Candidate> candidates = new ArrayList<>();
    for (Sheet sheet : sheets) {
      for (int at : searched(sheet).toArray()) {
        HeadingRow headings = HeadingRow.of(sheet, at);
        long words = texts(headings.line()).filter(Margins::isWords).count();
        candidates.add(new Candidate(sheet, at, headings, known(headings, layout), words));
      }
    }
    Comparator<Candidate> fit =
        Comparator.comparingLong(Candidate::known)
            .thenComparing(candidate -> looksLikeHeadings(candidate.headings().line()))
            .thenComparingLong(Candidate::words);
    Candidate best =
        candidates.stream().reduce((a, b) -> fit.compare(b, a) > 0 ? b : a).orElse(null);
    if (best == null) {
      return new Refused(sheets.get(0).file() + " is empty.");
    }
    List<Line> lines = best.sheet().lines();
    List<Heading> missing = best.headings().missing(layout.required());
    Columns columns =
        new Columns(
            best.sheet(), best.headings(), layout, lines.subList(best.at() + 1, lines.size()));
    return new Questions(columns, layout).columns(lacks(best.headings().line(), missing), missing);
  }

  static String lacks(Line headings, List<Heading> missing) {
    return "there is no column headed %s. The headings are %s."
        .formatted(
            quoted(missing.stream()),
            quoted(texts(headings).filter(text -> !text.isEmpty()).map(Cell::shortened)));
  }

  private static long known(HeadingRow headings, Layout layout) {
    return layout.all().stream().filter(headings::has).count();
  }

  private static IntStream searched(Sheet sheet) {
    return IntStream.range(0, Math.min(sheet.lines().size(), ROWS_SEARCHED));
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
