package org.towerlog.app.features.timing.imports;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Clues;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.labels.CountType;
import org.towerlog.app.platform.imports.labels.RowDates;
import org.towerlog.app.platform.imports.labels.RowLabels;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Layout;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Sheet;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.DailyHistory;

/**
 * Reads daily estimates of past seasons, in either of two layouts: the agency's, with a row for
 * each day of the calendar and the years side by side, or a plain list with a row for each date.
 */
public final class HistorySheet {
  private static final Heading IN_PROGRESS = Heading.of("in_progress");
  private static final Layout LAYOUT =
      Layout.of(Headings.DATE)
          .with(DailyColumns.ESTIMATE, DailyColumns.JACKS, MethodCodes.METHOD, MethodCodes.FILLED)
          .with(RowDates.PARTS)
          .with(Headings.SPECIES, Headings.RIVER, RowLabels.TYPE, Headings.NOTE, IN_PROGRESS);

  private final Site site;
  private final String species;
  private final Summary found = new Summary();
  private final PastDays days;

  private HistorySheet(Site site, String species, LocalDate today) {
    this.site = site;
    this.species = species;
    this.days = new PastDays(site, today, found);
  }

  public static HistorySheet read(
      InputFile file, Hints hints, Site site, String species, LocalDate today) {
    return read(file, hints, site, species, today, null);
  }

  /**
   * Reads the whole file, or refuses it.
   *
   * @param year for dates that have none
   */
  static HistorySheet read(
      InputFile file,
      Hints hints,
      Site site,
      String species,
      LocalDate today,
      @Nullable Integer year) {
    HistorySheet sheet = new HistorySheet(site, species, today);
    List<Table> tables = sheet.tabs(file, hints.about(species));
    tables.forEach(table -> sheet.read(table, year));
    if (sheet.days.isEmpty()) {
      throw tables.get(0).refuse("there is no daily estimate in it");
    }
    sheet.days.doubtRunningTotals(species);
    return sheet;
  }

  /** Whether a sheet looks like daily history. One of hourly counts or of carcasses may, too. */
  public static boolean fits(Sheet sheet, Site site) {
    return sheet.find(LAYOUT).filter(table -> holdsDays(table, site)).isPresent();
  }

  private static boolean holdsDays(Table table, Site site) {
    return YearColumns.row(table) != null
        || site.species().stream()
            .anyMatch(name -> !DailyColumns.candidates(table, name).isEmpty());
  }

  /** The site's species that the sheet's rows or headings name. */
  public static List<String> speciesIn(Sheet sheet, Site site) {
    return sheet.find(LAYOUT).stream()
        .flatMap(
            table ->
                Stream.concat(
                    RowLabels.speciesIn(table, site).stream(),
                    site.species().stream()
                        .filter(name -> !DailyColumns.named(table, name).isEmpty())))
        .distinct()
        .toList();
  }

  /** A record for each year that has any day. */
  public List<DailyHistory> years(String name) {
    return days.years(name);
  }

  /** What was odd, left out or in doubt. */
  Summary found() {
    return found;
  }

  /** The one tab that fits, the one named for the species, or a tab for each year. */
  private List<Table> tabs(InputFile file, Hints hints) {
    List<Table> tabs =
        file.tables(hints, LAYOUT).stream()
            .filter(t -> !t.isEmpty() && holdsDays(t, site))
            .toList();
    List<Table> named =
        tabs.stream()
            .filter(t -> Clues.in(t.sheet().tab()).species(site).contains(species))
            .toList();
    List<Table> chosen = named.isEmpty() ? tabs : named;
    long years =
        chosen.stream()
            .map(table -> Clues.in(table.sheet().tab()).years())
            .filter(its -> its.size() == 1)
            .distinct()
            .count();
    return chosen.size() == 1 || (years > 0 && years == chosen.size())
        ? chosen
        : List.of(file.table(hints, LAYOUT, table -> holdsDays(table, site)));
  }

  private void read(Table all, @Nullable Integer year) {
    RowLabels labels = new RowLabels(all, LAYOUT, found);
    boolean ownSpecies = labels.species(site, List.of(species)).isPresent();
    labels.river(site, false);
    Function<Row, CountType> types = labels.passage();
    Table table =
        labels.table().where(row -> !row.get(IN_PROGRESS).text().equalsIgnoreCase("true"));
    Row yearRow = YearColumns.row(table);
    if (yearRow == null) {
      RowDates dates = new RowDates(table, site, year == null ? titleYear(table) : year);
      List<Column> fish = DailyColumns.choose(table, species);
      Column methods = DailyColumns.methods(table, fish.get(0));
      read(labels, table, row -> dates.of(row, found), fish, methods, types);
    } else {
      for (YearColumns.Year each : YearColumns.of(table, yearRow)) {
        Function<Row, LocalDate> dates = row -> dateIn(each.year(), row.get(Headings.DATE));
        read(labels, table, dates, List.of(each.fish()), each.methods(), types);
      }
    }
    labels.unread().check();
    if (!ownSpecies && DailyColumns.named(table, species).isEmpty()) {
      checkTitles(table);
    }
  }

  private LocalDate dateIn(int year, Cell cell) {
    return cell.dateIn(site.dateIn(year, cell.monthDay()).getYear());
  }

  private void read(
      RowLabels labels,
      Table table,
      Function<Row, LocalDate> dates,
      List<Column> fish,
      @Nullable Column methods,
      Function<Row, CountType> types) {
    fish.forEach(labels::reads);
    fish.forEach(labels::requireNumbers);
    MethodCodes codes = new MethodCodes(table, methods, fish.get(0), found);
    for (Row row : table.rows()) {
      List<Cell> figures = fish.stream().map(row::get).filter(cell -> !cell.isMissing()).toList();
      if (figures.isEmpty()) {
        codes.pointOutStray(row);
      } else if (!codes.isNotPassage(row)) {
        days.add(labels, dates.apply(row), row, figures, codes.source(row, types.apply(row)));
      }
    }
  }

  /** The year of a list whose dates have none, if its tab or its title names just one. */
  private static @Nullable Integer titleYear(Table table) {
    List<Integer> years = Clues.in(title(table)).years();
    return years.size() == 1 ? years.get(0) : null;
  }

  private static String title(Table table) {
    return table.titleRows().stream()
        .flatMap(row -> row.cells().stream())
        .map(Cell::asWritten)
        .collect(Collectors.joining(" ", table.sheet().tab() + " ", ""));
  }

  /** Doubts a sheet whose tab or title names another species, and not the one given. */
  private void checkTitles(Table table) {
    List<String> named = Clues.in(title(table)).species(site);
    if (!named.isEmpty() && !named.contains(species)) {
      found.doubt(
          "The title names %s, but %s is read as %s."
              .formatted(String.join(", ", named), table.sheet().where(), species));
    }
  }
}
