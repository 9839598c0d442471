package org.towerlog.app.platform.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.formats.Line;
import org.towerlog.app.platform.tables.spelling.WrittenDate;
import org.towerlog.app.platform.tables.spelling.WrittenNumber;
import org.towerlog.app.platform.tables.spelling.WrittenTime;

/**
 * Tells the rows around a table's data from the data: units, totals and notes. A row that could be
 * data with a slip in it is no margin, so that the import refuses it.
 */
final class Margins {
  enum Kind {
    UNITS("A row of units or further headings: passed over"),
    TOTALS("A row of totals: passed over"),
    NOTE("A note among the rows: passed over"),
    UNDATED("Fish before or after the dates of the table: passed over");

    final String remark;

    Kind(String remark) {
      this.remark = remark;
    }
  }

  private static final int LABEL_COLUMNS = 5;
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand|season|sub|daily|day|shift|annual)\\W*)?(totals?|sum)\\W*");
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)\\b((sub)?totals?|sums?|means?|averages?|avg|median|min(imum)?|max(imum)?"
              + "|cumulative|difference|st\\.? ?dev|sd)\\b");
  private static final Pattern OUTSIDE =
      Pattern.compile(
          "(?i)(pre|before|prior|after|post|through|thru|until)\\b.*|[<>]=? ?(\\d|\\p{L}{3,9}\\W+\\d).*");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|#|%|n|no\\.?|fish|counts?|number|[mc]m|min(ute)?s?|h(ou)?rs?|years?"
              + "|units?:?|m/f|[dmy]+([-/.][dmy]+)+|hh?:?mm(:?ss)?|yyyy|-+");

  private final Columns columns;
  private final List<Line> lines;

  /** The date or year that every row of data has, if the import requires one. */
  private final @Nullable Column key;

  private final boolean byYear;
  private final int first;
  private final int last;
  private boolean pastTotals;

  Margins(Columns columns, Layout layout) {
    this.columns = columns;
    this.lines = columns.lines();
    Optional<Heading> date = layout.required().stream().filter(Heading::isDate).findFirst();
    this.byYear = date.isEmpty();
    this.key =
        date.or(() -> layout.required().stream().filter(h -> h.matches("year")).findFirst())
            .map(columns::first)
            .orElse(null);
    this.first = IntStream.range(0, lines.size()).filter(this::isKeyed).findFirst().orElse(-1);
    this.last =
        IntStream.iterate(lines.size() - 1, i -> i >= 0, i -> i - 1)
            .filter(this::isKeyed)
            .findFirst()
            .orElse(-1);
  }

  private boolean isKeyed(int at) {
    if (key == null) {
      return false;
    }
    String text = key.text(lines.get(at));
    return byYear ? WrittenNumber.of(text).isNumber() : key.written(text) != null;
  }

  /** What the line is, or null for data. Lines must be asked about in order. */
  @Nullable Kind of(int at) {
    Line line = lines.get(at);
    if (isKeyed(at)) {
      return hasTotalForNumber(line) ? Kind.TOTALS : null;
    }
    Kind kind = isRule(at, line) ? Kind.UNITS : plainly(at, line);
    if (kind == null && first >= 0) {
      kind = besideKeyedRows(at, line);
    }
    pastTotals |= kind == Kind.TOTALS && at > last;
    return kind;
  }

  /** A day's subtotal has its date, and "Total" in place of the hour. */
  private boolean hasTotalForNumber(Line line) {
    for (int i = 0; i < Math.min(line.width(), LABEL_COLUMNS); i++) {
      if (line.startsWithLetter(i) && isTotal(line.text(i)) && holdsValues(i)) {
        return true;
      }
    }
    return false;
  }

  /** A line of dashes or other signs, as some programs put under headings or around a table. */
  private boolean isRule(int at, Line line) {
    return columns.width() > 1
        && (at == 0 || (line.width() == 1 && !Cell.isMissing(line.text(0))))
        && IntStream.range(0, line.width())
            .allMatch(i -> line.text(i).chars().noneMatch(Character::isLetterOrDigit));
  }

  /** What can be told from the row alone. */
  private @Nullable Kind plainly(int at, Line line) {
    int label = label(line);
    if (label < 0 || !isWords(line.text(label))) {
      return null;
    }
    List<String> filled = filled(line);
    if (filled.stream().limit(2).anyMatch(Margins::isTotal)
        || (SUMMARY.matcher(line.text(label)).matches() && isNoName(at, line, label))) {
      return Kind.TOTALS;
    }
    if (at < 2 && filled.stream().allMatch(text -> UNIT.matcher(text).matches())) {
      return Kind.UNITS;
    }
    boolean sentence = filled.size() == 1 && filled.get(0).matches("(?s).*[\\s:].*");
    return sentence && columns.width() > 1 && (label == 0 || key != null) ? Kind.NOTE : null;
  }

  private @Nullable Kind besideKeyedRows(int at, Line line) {
    int label = label(line);
    if (label < 0 || !isWords(line.text(label))) {
      return label >= 0 && at == last + 1 && sumsTheRest(line) ? Kind.TOTALS : null;
    }
    String text = line.text(label);
    if (isRemark(at, line, label)) {
      return at < first ? Kind.UNITS : Kind.NOTE;
    }
    if ((SUMMARY.matcher(text).find() && isNoName(at, line, label)) || pastTotals) {
      return Kind.TOTALS;
    }
    if (!holdsValues(label)) {
      return null;
    }
    if (OUTSIDE.matcher(text).matches()) {
      return Kind.UNDATED;
    }
    return at > last && text.chars().noneMatch(Character::isDigit) ? Kind.NOTE : null;
  }

  /** In a column of words, "Max" may be the observer: it labels figures only beneath the data. */
  private boolean isNoName(int at, Line line, int label) {
    return !isWords(lines.get(Math.max(first, 0)).text(label))
        || (key != null && label == key.index())
        || (at > last && filled(line).stream().filter(Margins::isWords).count() == 1);
  }

  /** Words alone, which are not those of a row of data that was left unfinished. */
  private boolean isRemark(int at, Line line, int label) {
    List<String> filled = filled(line);
    return filled.stream().allMatch(Margins::isWords)
        && (at < first || pastTotals || holdsValues(label) || filled.size() == 1);
  }

  /** Whether each number of a last row with no label is the sum of its column. */
  private boolean sumsTheRest(Line line) {
    if (last - first < 1 || !IntStream.rangeClosed(first, last).allMatch(this::isKeyed)) {
      return false;
    }
    return IntStream.range(0, line.width())
        .filter(i -> !line.text(i).isEmpty())
        .allMatch(
            i -> {
              double sum =
                  lines.subList(first, last + 1).stream()
                      .mapToDouble(above -> WrittenNumber.of(above.text(i)).withPoint())
                      .filter(Double::isFinite)
                      .sum();
              return Math.abs(sum - WrittenNumber.of(line.text(i)).withPoint()) <= 0.5;
            });
  }

  /** Whether rows of data have a date, a time or a number in the column, and no words. */
  private boolean holdsValues(int column) {
    String text = lines.get(first).text(column);
    return !text.isEmpty() && !isWords(text);
  }

  private static int label(Line line) {
    for (int i = 0; i < line.width(); i++) {
      if (!Cell.isMissing(line.text(i))) {
        return i;
      }
    }
    return -1;
  }

  private static List<String> filled(Line line) {
    return IntStream.range(0, line.width())
        .mapToObj(line::text)
        .filter(text -> !Cell.isMissing(text))
        .toList();
  }

  private static boolean isTotal(String text) {
    return TOTAL.matcher(text).matches();
  }

  /** Whether a text is neither blank nor a number, a date or a time. */
  static boolean isWords(String text) {
    return (text.chars().anyMatch(Character::isLetter) || text.matches("[#%]|[<>].*"))
        && !text.startsWith("=")
        && !WrittenNumber.of(text).isNumber()
        && WrittenDate.of(text) == null
        && WrittenTime.of(text) == null;
  }
}
