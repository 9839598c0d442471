package org.towerlog.app.features.surveys.imports;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.surveys.UsualLengths;
import org.towerlog.app.features.surveys.WrittenAge;
import org.towerlog.app.platform.imports.Question;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Layout;
import org.towerlog.app.platform.tables.Mapping;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.SpeciesNames;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.store.Refused;
import org.towerlog.store.surveys.CarcassBatch;
import org.towerlog.store.surveys.ScaleAge;
import org.towerlog.store.surveys.Specimen;

/** Reads a fish from a row. A bad sex, length or age is listed, and the fish is kept without it. */
final class CarcassRows {
  static final Heading CARD =
      Heading.of(
          "card",
          "scale card",
          "card no",
          "card number",
          "card num",
          "scale card no",
          "scale card number",
          "gum card");
  static final Heading POSITION =
      Heading.of(
          "position",
          "fish no",
          "fish number",
          "pos",
          "fish num",
          "card position",
          "scale position");

  private static final Heading SEX = Heading.of("sex", "gender", "sex id", "sex code", "m/f");
  private static final Heading LENGTH =
      Heading.of(
          "length",
          "length mm",
          "mef",
          "mef mm",
          "metf",
          "mef length",
          "length cm",
          "metf mm",
          "metf length",
          "mef length mm",
          "metf length mm",
          "length mef",
          "length metf",
          "mefl",
          "mef cm",
          "metf cm",
          "len",
          "mid-eye to fork",
          "fork length",
          "fork length mm",
          "fork length cm",
          "fl",
          "fl mm",
          "fl cm");
  private static final Heading REACH = Heading.of("reach", "section");
  private static final Heading MEASURE =
      Heading.of("meas_type", "length measurement type", "length type", "measurement type");
  private static final Heading TALLY = Heading.of("fish", "number of fish", "count", "fish count");
  static final Layout LAYOUT =
      Layout.of(SEX)
          .with(
              LENGTH,
              Headings.DATE,
              Headings.MONTH,
              Headings.DAY,
              CARD,
              POSITION,
              REACH,
              MEASURE,
              TALLY)
          .with(WrittenAge.ROLES);

  private static final Set<String> UNKNOWN_SEX = Set.of("u", "unk", "unknown", "?", "undetermined");

  /** The unit of a file's lengths. */
  enum Unit {
    AUTO,
    MM,
    CM
  }

  private final Summary found;
  private final int millimetres;
  private final boolean hasLengths;
  private final boolean tallied;

  CarcassRows(SurveyTable survey, Unit unit) {
    Table table = survey.table();
    this.found = survey.found();
    this.hasLengths = table.has(LENGTH);
    // Beside lengths, a column headed "fish" numbers the fish instead of counting them.
    this.tallied = table.has(TALLY) && (!hasLengths || counts(table, table.column(TALLY)));
    this.millimetres = (unit == Unit.AUTO ? unit(table) : unit) == Unit.CM ? 10 : 1;
    requireKnownSexes(table);
    checkLengths(table);
  }

  private static boolean counts(Table table, Column tally) {
    if (tally.givenRole().isEmpty()
        && !Heading.key(tally.heading()).equals("fish")
        && tally.values().keySet().stream()
            .anyMatch(text -> !text.equals("1") && !Cell.isMissing(text))) {
      throw table
          .ask()
          .columns(
              tally.label() + " may number the fish, or count them",
              List.of(TALLY, Heading.of(Mapping.IGNORE)));
    }
    return tally.givenRole().isPresent();
  }

  /** A few unreadable sexes are slips. Where most are, they are the crew's codes. */
  private static void requireKnownSexes(Table table) {
    Column column = table.column(SEX);
    Map<String, Integer> unread = new LinkedHashMap<>(column.values());
    unread
        .keySet()
        .removeIf(
            text -> Cell.isMissing(text) || UNKNOWN_SEX.contains(text.toLowerCase(Locale.ROOT)));
    int given = unread.values().stream().mapToInt(rows -> rows).sum();
    unread.keySet().removeIf(text -> sex(text) != null);
    boolean halfCoded =
        column.values().keySet().stream()
                    .map(CarcassRows::sex)
                    .filter(Objects::nonNull)
                    .distinct()
                    .count()
                < 2
            && unread.keySet().stream().anyMatch(text -> text.matches("\\d"));
    if (halfCoded || 2 * unread.values().stream().mapToInt(rows -> rows).sum() > given) {
      throw table
          .ask()
          .codes(column, unread.keySet(), List.of(Specimen.MALE, Specimen.FEMALE, "unknown"));
    }
  }

  private void checkLengths(Table table) {
    if (hasLengths && Heading.key(table.column(LENGTH).heading()).matches("(fork|fl).*")) {
      found.doubt(
          "%s: %s may be from the snout, but is stored as mid-eye to fork."
              .formatted(table.sheet().where(), table.column(LENGTH).label()));
    }
    for (Column column : hasLengths ? List.<Column>of() : table.columns()) {
      if (column.givenRole().isEmpty()
          && !column.is(MEASURE)
          && Heading.key(column.heading()).matches(".*length.*|met?f.*|meh.*|poh.*")) {
        throw table
            .ask()
            .columns(
                column.label() + " may hold lengths", List.of(LENGTH, Heading.of(Mapping.IGNORE)));
      }
    }
  }

  boolean hasLengths() {
    return hasLengths;
  }

  private static Unit unit(Table table) {
    String label = table.has(LENGTH) ? table.labelsOf(table.column(LENGTH)).get(0) : "";
    if (SpeciesNames.words(label).stream().anyMatch(word -> word.matches("in|inch|inches"))) {
      throw table.refuse("its lengths are in inches. Give them in millimetres or centimetres");
    }
    if (Heading.key(label).endsWith("cm")) {
      return Unit.CM;
    }
    double[] lengths =
        table.rows().stream()
            .map(row -> row.get(LENGTH))
            .filter(Cell::isNumber)
            .mapToDouble(Cell::decimal)
            .filter(length -> length > 0)
            .toArray();
    if (2 * Arrays.stream(lengths).filter(length -> length < 150).count() > lengths.length) {
      throw new Question(
          table.sheet().where()
              + ": most lengths are under 150, too short for millimetres. Choose the unit of length"
              + " (--lengths cm or --lengths mm).",
          "lengths",
          "In which unit are the lengths?",
          List.of("cm", "mm"));
    }
    return Unit.MM;
  }

  /** The row's one fish, or as many as it tallies. */
  List<Specimen> fish(Row row, SeasonKey season) {
    Integer position = position(row);
    LocalDate date = date(row.get(Headings.DATE), season);
    Integer length = length(row.get(LENGTH), season.species());
    String card = position == null ? null : row.get(CARD).text();
    String reach = row.get(REACH).text();
    String note = row.get(Headings.NOTE).text();
    String sex = sex(row.get(SEX));
    String age = age(row);
    int tally = tallied ? row.get(TALLY).whole(0, CarcassBatch.MOST) : 1;
    Cell measure = row.get(MEASURE);
    if (!measure.isMissing() && !Heading.key(measure.text()).matches("mideye.*fork.*|met?f")) {
      found.oddity("Lengths not from mid-eye to fork, kept as they are", measure.describe());
    }
    try {
      return Collections.nCopies(
          tally, new Specimen(date, reach, sex, length, age, card, position, note));
    } catch (Refused refused) {
      throw row.refuse(String.valueOf(refused.getMessage()));
    }
  }

  /** A "fish number" may run through the season, and is then no place on a card. */
  private @Nullable Integer position(Row row) {
    Integer position = row.get(CARD).isMissing() ? null : row.get(POSITION).wholeOrNull();
    if (position != null && (position < 1 || position > ScaleAge.POSITIONS)) {
      found.oddity(
          "Positions that no scale card has; the fish are kept without one",
          row.get(POSITION).describe());
      return null;
    }
    return position;
  }

  private @Nullable LocalDate date(Cell cell, SeasonKey season) {
    if (cell.isMissing()) {
      return null;
    }
    LocalDate date = season.site().dateIn(season.year(), cell.monthDay());
    if (!cell.date(date.getYear()).equals(date)) {
      found.oddity("Dates outside the row's year, moved into it", cell.describe());
    }
    return date;
  }

  private static @Nullable String sex(String written) {
    return switch (written.toLowerCase(Locale.ROOT)) {
      case "m", "male", "males", "♂" -> Specimen.MALE;
      case "f", "female", "females", "♀" -> Specimen.FEMALE;
      default -> null;
    };
  }

  private @Nullable String sex(Cell cell) {
    String sex = sex(cell.text());
    if (sex != null) {
      return sex;
    }
    boolean unknown =
        cell.isMissing() || UNKNOWN_SEX.contains(cell.text().toLowerCase(Locale.ROOT));
    found.oddity(
        unknown ? "Fish of unknown sex, kept" : "Unreadable sexes; the fish are kept without one",
        cell.describe());
    return null;
  }

  private @Nullable Integer length(Cell cell, String species) {
    if (cell.isMissing()) {
      if (hasLengths) {
        found.oddity("Fish with no length, kept", cell.describe());
      }
      return null;
    }
    double length = cell.isNumber() ? cell.decimal() * millimetres : Double.NaN;
    if (!(length >= Specimen.SHORTEST && length <= Specimen.LONGEST)) {
      found.oddity("Impossible lengths; the fish are kept without one", cell.describe());
      return null;
    }
    int rounded = (int) Math.round(length);
    if (!UsualLengths.of(species).holds(rounded)) {
      found.oddity("Unlikely lengths for the species, kept", cell.describe());
    }
    return rounded;
  }

  private @Nullable String age(Row row) {
    String written = WrittenAge.written(row);
    String age = written == null ? null : WrittenAge.parse(written);
    if (written != null && age == null) {
      found.oddity("Unreadable ages; the fish are kept without one", row.where());
    } else if (age != null && age.contains("x")) {
      found.oddity("Partly read ages, kept but counted as unaged", row.where() + ": " + age);
    }
    return age;
  }
}
