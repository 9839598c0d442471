package org.towerlog.app.features.surveys.imports;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.surveys.UsualLengths;
import org.towerlog.app.features.surveys.WrittenAge;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.CarcassBatch;
import org.towerlog.store.surveys.Specimen;

/** Reads a fish from a row. A bad sex, length or age is listed, and the fish is kept without it. */
final class CarcassRows {
  static final Heading SEX = Heading.of("sex", "gender");
  static final Heading CARD = Heading.of("card", "scale card", "card no", "card number");
  static final Heading POSITION = Heading.of("position", "fish no", "fish number", "pos");

  private static final Heading LENGTH =
      Heading.of("length", "length mm", "mef", "mef mm", "metf", "mef length", "length cm");
  private static final Heading DATE = Heading.of("date", "sample date");
  private static final Heading REACH = Heading.of("reach", "section");
  private static final Heading NOTE = Heading.of("note", "notes", "comment", "comments");
  private static final Heading MEASURE = Heading.of("meas_type", "length measurement type");
  private static final Heading TALLY = Heading.of("fish", "number of fish");

  /** The unit of a file's lengths. */
  enum Unit {
    AUTO,
    MM,
    CM
  }

  private final FileDefaults defaults;
  private final Summary found;
  private final int millimetres;
  private final boolean hasLengths;
  private final boolean tallied;

  CarcassRows(Table table, FileDefaults defaults, Unit unit, Summary found) {
    this.defaults = defaults;
    this.found = found;
    this.hasLengths = table.has(LENGTH);
    // Beside lengths, a column headed "fish" numbers the fish instead of counting them.
    this.tallied = table.has(TALLY) && !hasLengths;
    this.millimetres = (unit == Unit.AUTO ? unit(table) : unit) == Unit.CM ? 10 : 1;
  }

  boolean hasLengths() {
    return hasLengths;
  }

  private static Unit unit(Table table) {
    if (table.has(LENGTH) && Heading.key(table.column(LENGTH).heading()).endsWith("cm")) {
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
      throw table.refuse(
          "most lengths are under 150, too short for millimetres. Choose the unit of length"
              + " (--lengths cm or --lengths mm)");
    }
    return Unit.MM;
  }

  SeasonKey season(Row row, Site site) {
    Cell date = row.get(DATE);
    int year =
        row.get(FileDefaults.YEAR).isMissing() && date.hasYear()
            ? site.seasonOf(defaults.year() == null ? date.date() : date.date(defaults.year()))
            : defaults.year(row);
    return new SeasonKey(site, year, defaults.species(row, site));
  }

  /** The row's one fish, or as many as it tallies. */
  List<Specimen> fish(Row row, SeasonKey season) {
    Integer position = row.get(CARD).isMissing() ? null : row.get(POSITION).wholeOrNull();
    LocalDate date = date(row.get(DATE), season);
    Integer length = length(row.get(LENGTH), season.species());
    String card = position == null ? null : row.get(CARD).text();
    String reach = row.get(REACH).text();
    String note = row.get(NOTE).text();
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

  private @Nullable String sex(Cell cell) {
    String sex = cell.text().toLowerCase(Locale.ROOT);
    if (sex.equals("m") || sex.equals(Specimen.MALE)) {
      return Specimen.MALE;
    }
    if (sex.equals("f") || sex.equals(Specimen.FEMALE)) {
      return Specimen.FEMALE;
    }
    boolean unknown = cell.isMissing() || Set.of("u", "unk", "unknown", "?").contains(sex);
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
