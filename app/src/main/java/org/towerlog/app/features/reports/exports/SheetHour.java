package org.towerlog.app.features.reports.exports;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.tower.Count;

/**
 * One hour as the agency's tower sheets can hold it: one clarity, and a net count of each species.
 * Their reader takes a blank count under good clarity for zero, and -1 clarity for no count.
 *
 * @param clarity null for a blank cell
 * @param change how the hour had to be altered to fit, or null
 */
record SheetHour(@Nullable Integer clarity, Map<String, Long> fish, @Nullable String change) {
  private static final int NO_COUNT = -1;

  static SheetHour of(TowerLog log, LocalDate date, int hour) {
    List<Count> counts = log.at(date, hour);
    Integer worst =
        counts.stream()
            .map(Count::clarity)
            .filter(Objects::nonNull)
            .max(Integer::compare)
            .orElse(null);
    Map<String, Long> fish = new HashMap<>();
    String change = null;
    for (String species : log.site().species()) {
      double value = log.value(date, hour, species);
      if (!Double.isNaN(value)) {
        fish.put(species, Math.round(value));
        if (Math.abs(value - Math.rint(value)) > 1e-9) {
          change =
              "Short counts, scaled to the full period and rounded to whole fish, which moves their days' estimates slightly";
        }
      }
    }
    if (fish.isEmpty()) {
      return counts.isEmpty()
          ? new SheetHour(null, fish, null)
          : unusable(counts, worst, log.site().protocol());
    }
    if (fish.size() < log.site().species().size() && worst != null) {
      String blanked =
          "Hours in which a species was not counted, left without their clarity so that its blank is not read as zero";
      return new SheetHour(null, fish, change == null ? blanked : change);
    }
    return new SheetHour(worst, fish, change);
  }

  /** The fish are kept, under a clarity that stops them from being used. */
  private static SheetHour unusable(
      List<Count> counts, @Nullable Integer worst, Protocol protocol) {
    Map<String, Long> fish = new HashMap<>();
    counts.forEach(
        count ->
            count
                .fish()
                .forEach((species, seen) -> fish.merge(species, (long) seen.net(), Long::sum)));
    return new SheetHour(
        worst != null && worst > protocol.usableClarity() ? worst : NO_COUNT, fish, null);
  }
}
