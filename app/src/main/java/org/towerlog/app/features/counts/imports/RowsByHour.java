package org.towerlog.app.features.counts.imports;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.towerlog.store.site.Site;

/** The positions of a sheet's rows in order of hour, at eight bytes a row. */
final class RowsByHour {
  private static final int ROW_BITS = 20;
  private static final LocalDateTime ZERO = LocalDate.of(1800, 1, 1).atStartOfDay();

  private long[] entries = new long[64];
  private int size;

  void add(LocalDateTime hour, int row) {
    add(ChronoUnit.HOURS.between(ZERO, hour) << ROW_BITS | row);
  }

  private void add(long entry) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    entries[size++] = entry;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** The rows of each season, in order. */
  Collection<RowsByHour> bySeason(Site site) {
    Arrays.sort(entries, 0, size);
    Map<Integer, RowsByHour> seasons = new TreeMap<>();
    for (int i = 0; i < size; i++) {
      seasons
          .computeIfAbsent(site.seasonOf(hour(i).toLocalDate()), year -> new RowsByHour())
          .add(entries[i]);
    }
    return seasons.values();
  }

  /** Hands over each run of rows that have one hour. */
  void forEach(BiConsumer<LocalDateTime, List<Integer>> action) {
    List<Integer> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      rows.add((int) (entries[i] & ((1 << ROW_BITS) - 1)));
      if (i + 1 == size || entries[i + 1] >> ROW_BITS != entries[i] >> ROW_BITS) {
        action.accept(hour(i), rows);
        rows = new ArrayList<>();
      }
    }
  }

  private LocalDateTime hour(int i) {
    return ZERO.plusHours(entries[i] >> ROW_BITS);
  }
}
