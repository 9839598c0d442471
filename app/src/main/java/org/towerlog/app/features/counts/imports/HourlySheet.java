package org.towerlog.app.features.counts.imports;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.counts.CountEntry;
import org.towerlog.app.features.counts.WatchedTimes;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.labels.CountType;
import org.towerlog.app.platform.imports.labels.RowDates;
import org.towerlog.app.platform.imports.labels.RowLabels;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Layout;
import org.towerlog.app.platform.tables.Mapping;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Sheet;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.Require;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.Timeline;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.CountTimes;
import org.towerlog.ui.Words;

/**
 * A sheet with a row for each count, such as {@link CountsReport} writes, or with a row a day and a
 * column an hour. A blank count is not a zero.
 */
public final class HourlySheet {
  private static final Heading TIMES = Heading.of("Times watched");

  /** In an export, for the reader: the date and hour are those of the clock. */
  private static final Heading COUNT_DAY = Heading.of("Count day");

  private static final Layout OTHER_THAN_FISH =
      Layout.of(Headings.DATE)
          .with(Effort.ROLES)
          .with(RowDates.PARTS)
          .with(
              Headings.RIVER, Headings.SPECIES, RowFish.SECTION, RowFish.DIRECTION, RowLabels.TYPE)
          .with(
              RowWatches.CLARITY,
              RowWatches.OBSERVER,
              Headings.NOTE,
              RowWatches.MISSED,
              TIMES,
              COUNT_DAY);

  /**
   * What the user says that the file does not.
   *
   * @param year for dates that have none; rows of other years are then left out
   * @param columns each as HEADING=species[:section][:up|down]. If there are any, no others hold
   *     fish.
   * @param species that of the fish whose column names none
   * @param minutes the length of a count whose row gives none
   */
  record Given(
      @Nullable Integer year,
      List<String> columns,
      @Nullable String species,
      @Nullable Double minutes) {
    Given {
      Require.between("minutes", minutes, 1, 60);
    }
  }

  private final CountImport into;
  private final Site site;
  private final Given given;
  private final RowLabels labels;
  private final RowFish fish;
  private final RowWatches watches;

  /** The columns of a sheet that has one for each hour; empty for any other. */
  private final Map<Integer, FishColumn> hourColumns;

  private final @Nullable Effort effort;
  private final List<Row> rows;

  private HourlySheet(CountImport into, InputFile file, Hints hints, Given given) {
    this.into = into;
    this.given = given;
    this.site = given.year() == null ? into.site() : into.site().in(given.year());
    List<String> sections = sections(file, hints);
    FishWords words = new FishWords(site, sections);
    Layout layout = OTHER_THAN_FISH.with(words.roles());
    Mapping named = FishColumn.mapping(given.columns(), site, sections);
    String species = given.species() == null ? null : site.requireSpecies(given.species());
    Table table = file.table(hints.with(named), layout, found -> isHourly(found, words));
    hourColumns = HourColumns.find(table);
    labels = new RowLabels(table, layout, into.found());
    List<FishColumn> columns =
        hourColumns.isEmpty()
            ? fishColumns(table, words, named)
            : List.copyOf(hourColumns.values());
    fish = new RowFish(labels, site, words, sections, columns, species);
    labels.river(site, true);
    Function<Row, CountType> types = labels.passage();
    effort = hourColumns.isEmpty() ? new Effort(labels, given.minutes()) : null;
    Rating.requireKnown(labels.table(), RowWatches.CLARITY);
    columns.forEach(column -> labels.requireNumbers(column.column()));
    labels.unread().check();
    labels.unread().list();
    rows = labels.table().rows();
    watches = new RowWatches(table, rows.size(), site.protocol(), fish, types);
    into.from(
        file,
        fish.covered().size() == 1 && !namesSpecies(columns)
            ? fish.covered().iterator().next()
            : null,
        null);
  }

  static Import read(CountImport into, InputFile file, Hints hints, Given given) {
    Require.between("year", given.year(), 1900, 2200);
    new HourlySheet(into, file, hints, given).addSeasons();
    return into;
  }

  /** Whether a sheet looks like hourly counts at the site. */
  public static boolean fits(Sheet sheet, Site site) {
    FishWords words = new FishWords(site, site.protocol().sections());
    return sheet.find(OTHER_THAN_FISH).filter(table -> isHourly(table, words)).isPresent();
  }

  private static boolean isHourly(Table table, FishWords words) {
    return !HourColumns.find(table).isEmpty()
        || (Effort.hasTimes(table)
            && table.columns().stream()
                .anyMatch(c -> words.read(c.givenRole().orElse(c.heading())).isPresent()));
  }

  /** The sections of the season that the file is of, which may not be the present one. */
  private List<String> sections(InputFile file, Hints hints) {
    if (given.year() != null || site.timeline().equals(Timeline.NONE)) {
      return site.protocol().sections();
    }
    Table table = file.tables(hints, OTHER_THAN_FISH).get(0);
    RowDates dates = new RowDates(table, site, null);
    return table.rows().stream()
        .filter(row -> row.get(Headings.DATE).isDate())
        .findFirst()
        .map(row -> site.on(dates.of(row, new Summary())))
        .orElse(site)
        .protocol()
        .sections();
  }

  private List<FishColumn> fishColumns(Table table, FishWords words, Mapping named) {
    named.roles().forEach(role -> table.requireColumn(role.heading()));
    List<FishColumn> columns =
        FishColumn.find(table, words, OTHER_THAN_FISH.all()).stream()
            .filter(
                c ->
                    named.isEmpty()
                        || c.holds().jacks()
                        || named.roles().stream()
                            .anyMatch(
                                role -> c.column().givenRole().equals(Optional.of(role.name()))))
            .toList();
    if (columns.isEmpty()) {
      throw RowFish.whichHoldFish(table, site);
    }
    return columns;
  }

  private static boolean namesSpecies(List<FishColumn> columns) {
    return columns.stream().anyMatch(column -> column.holds().species() != null);
  }

  /** Sorts the rows by hour. Counts are made from them a season at a time, as there may be many. */
  private void addSeasons() {
    fish.covered().forEach(into::covers);
    RowDates dates = new RowDates(labels.table(), site, given.year());
    RowsByHour hours = new RowsByHour();
    LocalDateTime previous = null;
    int otherYears = 0;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (fish.isBlank(row) && (effort == null || effort.isBlank(row))) {
        continue;
      }
      previous = hourOf(row, dates, previous);
      if (given.year() == null || site.seasonOf(site.dayOf(previous)) == given.year()) {
        hours.add(previous, i);
      } else {
        otherYears++;
      }
    }
    if (otherYears > 0 && hours.isEmpty()) {
      throw labels.table().refuse("none of its rows is from " + given.year());
    }
    if (hours.isEmpty()) {
      into.found().doubt(labels.table().sheet().where() + " has headings, but no counts.");
    }
    if (otherYears > 0) {
      into.fact(
          "Left out, as not from " + given.year() + ": " + Words.count(otherYears, "row") + ".");
    }
    for (RowsByHour season : hours.bySeason(site)) {
      into.addSeason(
          summary -> {
            List<CountImport.Hour> counts = new ArrayList<>();
            season.forEach(
                (hour, at) -> read(hour, at.stream().map(rows::get).toList(), counts, summary));
            return counts;
          });
    }
  }

  /** A day's later rows may leave the date blank, as merged cells do. */
  private LocalDateTime hourOf(Row row, RowDates dates, @Nullable LocalDateTime previous) {
    int hour = effort == null ? 0 : effort.of(row).hour();
    boolean sameDay =
        row.get(Headings.DATE).isBlank() && previous != null && hour >= previous.getHour();
    LocalDate date =
        sameDay && previous != null ? previous.toLocalDate() : dates.of(row, into.found());
    return date.atStartOfDay().plusHours(hour);
  }

  private void read(
      LocalDateTime hour, List<Row> its, List<CountImport.Hour> counts, Summary summary) {
    if (effort != null) {
      Map<String, List<Watch>> sections = new TreeMap<>();
      its.forEach(
          row -> watches.add(row, effort.of(row), fish.of(row, summary), sections, summary));
      sections.values().forEach(section -> count(hour, section, counts, summary));
    }
    hourColumns.forEach(
        (at, column) -> {
          Effort.Span span = new Effort.Span(at, LocalTime.of(at, 0), given.minutes());
          Map<String, List<Watch>> sections = new TreeMap<>();
          its.forEach(
              row ->
                  watches.add(
                      row, span, fish.of(row, List.of(column), summary), sections, summary));
          sections.values().forEach(section -> count(hour.withHour(at), section, counts, summary));
        });
  }

  private void count(
      LocalDateTime hour, List<Watch> section, List<CountImport.Hour> counts, Summary summary) {
    Site then = site.on(hour.toLocalDate());
    HourSum sum = new HourSum(labels, then.protocol(), hour, summary);
    List<Watch> parts = sum.parts(section);
    Row row = section.get(0).row();
    if (parts.isEmpty()) {
      if (then.protocol().counts(hour.getHour())) {
        summary.oddity("An hour with no count: left missing", row.where());
      }
      return;
    }
    Watch all = sum.total(parts);
    Count count =
        into.checked(
            row,
            () ->
                new Count(
                    hour.toLocalDate(),
                    hour.getHour(),
                    CountEntry.section(then, all.section()),
                    all.observer(),
                    all.clarity(),
                    all.minutes(),
                    all.fish(),
                    all.note(),
                    all.missed()),
            summary);
    counts.add(new CountImport.Hour(count, times(hour, parts)));
  }

  /** Null if the file does not say; empty if the one count began on the hour, as all should. */
  private @Nullable List<CountTimes.Part> times(LocalDateTime hour, List<Watch> parts) {
    Cell written = parts.get(0).row().get(TIMES);
    if (!written.isMissing()) {
      return WatchedTimes.parse(written.text())
          .orElseThrow(
              () ->
                  written.refuse("write each start and length as 07:12 (10 min); 07:40 (10 min)"));
    }
    if (parts.size() == 1 && parts.get(0).start().equals(hour.toLocalTime())) {
      return effort != null && effort.givesStarts() ? List.of() : null;
    }
    return parts.stream().map(part -> new CountTimes.Part(part.start(), part.minutes())).toList();
  }
}
