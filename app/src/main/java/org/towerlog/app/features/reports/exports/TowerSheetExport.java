package org.towerlog.app.features.reports.exports;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.features.reports.Export;
import org.towerlog.app.features.reports.SiteYear;
import org.towerlog.app.platform.output.Report;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

/**
 * The agency's tower sheets, {@code Day, Shift, Period 1, 2 ...}, under the agency's file names.
 */
public final class TowerSheetExport {
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d-MMM", Locale.US);

  private record Shift(LocalDate date, int number, List<SheetHour> hours) {}

  private TowerSheetExport() {}

  /** Rows run from the first to the last day with a count, or further out to the given days. */
  public static Export of(SiteYear report, @Nullable LocalDate from, @Nullable LocalDate to) {
    Site site = report.site().in(report.year());
    TowerLog log = TowerLog.of(report.workspace(), site, report.year());
    if (log.dates().isEmpty()) {
      throw new Refused(site.name() + " has no tower counts in " + report.year() + ".");
    }
    TreeSet<LocalDate> dates = new TreeSet<>(log.dates());
    Stream.of(from, to).filter(Objects::nonNull).forEach(dates::add);
    if (site.seasonOf(dates.first()) != site.seasonOf(dates.last())) {
      throw new Refused("--from and --to must be days of the " + report.year() + " season.");
    }
    List<Shift> shifts = shifts(log, dates.first(), dates.last());
    Map<String, String> files = new LinkedHashMap<>();
    files.put(name(site, "clarity"), sheet(shifts, SheetHour::clarity));
    for (String species : site.species()) {
      files.put(
          name(site, species.equals("chinook") ? "king" : species),
          sheet(shifts, hour -> hour.fish().get(species)));
    }
    return new Export(files, warnings(site, shifts));
  }

  private static List<Shift> shifts(TowerLog log, LocalDate first, LocalDate last) {
    int each = log.site().protocol().hoursPerShift();
    List<Shift> shifts = new ArrayList<>();
    for (LocalDate date : first.datesUntil(last.plusDays(1)).toList()) {
      for (int start = 0; start < 24; start += each) {
        List<SheetHour> hours =
            log.site().hoursOf(date).subList(start, start + each).stream()
                .map(time -> SheetHour.of(log, time.toLocalDate(), time.getHour()))
                .toList();
        shifts.add(new Shift(date, start / each + 1, hours));
      }
    }
    return shifts;
  }

  private static String name(Site site, String subject) {
    return Words.name(site.id())
        + Words.name(subject)
        + "_vis"
        + site.protocol().periodMinutes()
        + "min.csv";
  }

  private static String sheet(List<Shift> shifts, Report.Reader<SheetHour> cell) {
    Report.Builder<Shift> sheet =
        Report.rows(shifts)
            .field("Day", shift -> DAY.format(shift.date()))
            .field("Shift", Shift::number);
    IntStream.range(0, shifts.get(0).hours().size())
        .forEach(
            i ->
                sheet.field(
                    i == 0 ? "Period 1" : "" + (i + 1), shift -> cell.read(shift.hours().get(i))));
    return sheet.build().csvFile();
  }

  private static List<String> warnings(Site site, List<Shift> shifts) {
    Map<String, SortedSet<LocalDate>> changed = new LinkedHashMap<>();
    for (Shift shift : shifts) {
      shift.hours().stream()
          .map(SheetHour::change)
          .filter(Objects::nonNull)
          .forEach(
              change -> changed.computeIfAbsent(change, c -> new TreeSet<>()).add(shift.date()));
    }
    List<String> warnings = new ArrayList<>();
    changed.forEach(
        (change, days) -> warnings.add(change + ": " + Words.days(List.copyOf(days)) + "."));
    if (!site.protocol().sections().isEmpty()) {
      warnings.add("The sections are added together, as the sheets have none.");
    }
    if (site.protocol().dayStart() > 0) {
      warnings.add(
          "Each day's first shift starts at %s on the date before."
              .formatted(Words.hour(site.protocol().dayStart())));
    }
    if (!warnings.isEmpty()) {
      warnings.add("The hourly export ('towerlog export counts') keeps every count as it is.");
    }
    return warnings;
  }
}
