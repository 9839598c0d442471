package org.towerlog.app.features.timing.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.labels.RowLabels;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.TableQuestion;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.ui.Words;

/** The days of a history file. Rows of one day that differ in a label are its parts, and add up. */
final class PastDays {
  /** No run has this many days in a row, each with more fish than the last, and none with fewer. */
  private static final int RISING_DAYS = 14;

  private record Part(Row row, DailyHistory.PastDay day, @Nullable Part earlier) {}

  private final Site site;
  private final LocalDate today;
  private final Summary found;
  private final SortedMap<Integer, SortedMap<LocalDate, Part>> years = new TreeMap<>();

  PastDays(Site site, LocalDate today, Summary found) {
    this.site = site;
    this.today = today;
    this.found = found;
  }

  boolean isEmpty() {
    return years.isEmpty();
  }

  void add(
      RowLabels labels, LocalDate date, Row row, List<Cell> figures, DailyHistory.Source source) {
    Cell figure = figures.get(0);
    double fish = figures.stream().mapToDouble(Cell::decimal).sum();
    if (Math.abs(fish) > DailyHistory.MOST_FISH) {
      throw figure.refuse(
          "no river passes more than " + Words.fish(DailyHistory.MOST_FISH) + " fish in a day");
    }
    if (date.isAfter(today) || site.seasonOf(date) < 1900) {
      throw figure.refuse("this would be for " + date + ", but history runs from 1900 to today");
    }
    if (figure.text().startsWith("(")) {
      found.doubt(
          "Figures in brackets are read as negative: more fish went down than up. Some reports put estimates in brackets instead; if this one does, take them off.");
    }
    SortedMap<LocalDate, Part> year =
        years.computeIfAbsent(site.seasonOf(date), y -> new TreeMap<>());
    DailyHistory.PastDay day = new DailyHistory.PastDay(fish + 0.0, source);
    for (Part part = year.get(date); part != null; part = part.earlier()) {
      boolean rivals =
          EnumSet.of(source, part.day().source())
              .equals(EnumSet.of(DailyHistory.Source.TOWER, DailyHistory.Source.SONAR));
      boolean another = labels.differ(part.row(), row);
      Optional<TableQuestion> which =
          another && !rivals
              ? Optional.empty()
              : labels.whichOf(part.row(), row, "are both for " + date);
      if (which.isPresent()) {
        throw which.get();
      }
      if (!another && part.day().equals(day)) {
        found.oddity("A day that is in the file twice: read once", row.where());
        return;
      }
      if (!another) {
        throw row.get(Headings.DATE)
            .refuse(
                "an earlier row gives another estimate for "
                    + date
                    + ". To add such rows up, name the column that tells them apart (--only \"HEADING=*\")");
      }
    }
    year.put(date, new Part(row, day, year.get(date)));
  }

  /** A day is direct if any of its fish were counted, or if it had none and any part is direct. */
  private static DailyHistory.PastDay sum(Part last) {
    List<DailyHistory.PastDay> parts =
        Stream.iterate(last, Objects::nonNull, Part::earlier).map(Part::day).toList();
    boolean none = parts.stream().allMatch(part -> part.fish() == 0);
    return new DailyHistory.PastDay(
        parts.stream().mapToDouble(DailyHistory.PastDay::fish).sum(),
        parts.stream()
            .filter(part -> none || part.fish() != 0)
            .map(DailyHistory.PastDay::source)
            .min(Comparator.naturalOrder())
            .orElseThrow());
  }

  List<DailyHistory> years(String species) {
    List<DailyHistory> all = new ArrayList<>();
    years.forEach(
        (year, parts) -> {
          Map<LocalDate, DailyHistory.PastDay> days = new TreeMap<>();
          parts.forEach((date, part) -> days.put(date, sum(part)));
          all.add(new DailyHistory(year, species, days));
        });
    return all;
  }

  void doubtRunningTotals(String species) {
    years.forEach(
        (year, parts) -> {
          double[] fish = parts.values().stream().mapToDouble(part -> sum(part).fish()).toArray();
          if (IntStream.range(1, fish.length).noneMatch(i -> fish[i] < fish[i - 1])
              && IntStream.range(1, fish.length).filter(i -> fish[i] > fish[i - 1]).count()
                  >= RISING_DAYS) {
            found.doubt(
                "The %s of %d never fall from one day to the next. They may be running totals, but are read as each day's fish."
                    .formatted(Words.name(species), year));
          }
        });
  }
}
