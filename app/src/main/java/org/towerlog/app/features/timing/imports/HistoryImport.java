package org.towerlog.app.features.timing.imports;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.FileNames;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Edit;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.ui.Words;

/** Stores a sheet's years. Each replaces the stored days from its first date to its last. */
public record HistoryImport(Site site, String species, String file, HistorySheet sheet)
    implements Import {

  static HistoryImport read(
      Workspace workspace,
      Site site,
      String written,
      InputFile file,
      Hints hints,
      @Nullable Integer year) {
    String species = site.requireSpecies(written);
    return new HistoryImport(
        site,
        species,
        file.name(),
        HistorySheet.read(file, hints, site, species, workspace.today(site), year));
  }

  @Override
  public void store(Edit edit, Summary summary) {
    new FileNames(file, site, species, null).check(edit, summary);
    List<DailyHistory> years = sheet.years(species);
    years.forEach(year -> store(edit, year, summary));
    Map<DailyHistory.Source, Long> days =
        years.stream()
            .flatMap(year -> year.days().values().stream())
            .collect(Collectors.groupingBy(DailyHistory.PastDay::source, Collectors.counting()));
    summary.fact(
        "%s, %d to %d: %s tower, %s sonar and %s undocumented days, and %s interpolated days that no model learns from."
            .formatted(
                Words.name(species),
                years.get(0).year(),
                years.get(years.size() - 1).year(),
                Words.fish(days.getOrDefault(DailyHistory.Source.TOWER, 0L)),
                Words.fish(days.getOrDefault(DailyHistory.Source.SONAR, 0L)),
                Words.fish(days.getOrDefault(DailyHistory.Source.UNDOCUMENTED, 0L)),
                Words.fish(days.getOrDefault(DailyHistory.Source.INTERPOLATED, 0L))));
    summary.include(sheet.found());
  }

  /** A weir imports its days as they come, so days before and after the file's are kept. */
  private void store(Edit edit, DailyHistory read, Summary summary) {
    NavigableMap<LocalDate, DailyHistory.PastDay> days = new TreeMap<>();
    edit.find(DailyHistory.KIND, site.id(), read.key())
        .ifPresent(old -> days.putAll(old.value().days()));
    NavigableSet<LocalDate> dates = new TreeSet<>(read.days().keySet());
    Map<LocalDate, DailyHistory.PastDay> span =
        days.subMap(dates.first(), true, dates.last(), true);
    long changed =
        span.entrySet().stream()
            .filter(day -> !day.getValue().equals(read.days().get(day.getKey())))
            .count();
    if (changed > 0) {
      summary.replaces(
          "This overwrites %s of %s in %d. From %s to %s, the fish go from %s to %s."
              .formatted(
                  Words.count(changed, "stored day"),
                  Words.name(species),
                  read.year(),
                  Words.day(dates.first()),
                  Words.day(dates.last()),
                  total(span),
                  total(read.days())));
    }
    span.clear();
    days.putAll(read.days());
    read.days().forEach((date, day) -> summary.fish(Words.name(species), date, day.fish()));
    summary.count(
        "Years of history",
        edit.put(DailyHistory.KIND, site.id(), new DailyHistory(read.year(), species, days)));
  }

  private static String total(Map<LocalDate, DailyHistory.PastDay> days) {
    return Words.fish(days.values().stream().mapToDouble(DailyHistory.PastDay::fish).sum());
  }
}
