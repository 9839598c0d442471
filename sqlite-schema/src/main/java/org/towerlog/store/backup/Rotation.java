package org.towerlog.store.backup;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Which backups stay: the latest 6, the last of each of 14 days, and the last of each of 12 months.
 * Only days and months that have a backup count, so a winter in a cupboard costs none.
 */
final class Rotation {
  private static final int LATEST = 6;
  private static final int DAYS = 14;
  private static final int MONTHS = 12;

  private Rotation() {}

  static Set<Backup> kept(List<Backup> newestFirst) {
    Set<Backup> kept = new HashSet<>();
    kept.addAll(lastOfEach(newestFirst, Backup::number, LATEST));
    kept.addAll(lastOfEach(newestFirst, Rotation::day, DAYS));
    kept.addAll(lastOfEach(newestFirst, backup -> YearMonth.from(day(backup)), MONTHS));
    return kept;
  }

  private static List<Backup> lastOfEach(
      List<Backup> newestFirst, Function<Backup, Object> period, int periods) {
    Map<Object, Backup> last = new LinkedHashMap<>();
    newestFirst.forEach(backup -> last.putIfAbsent(period.apply(backup), backup));
    return last.values().stream().limit(periods).toList();
  }

  private static LocalDate day(Backup backup) {
    return LocalDate.ofInstant(backup.madeAt(), ZoneOffset.UTC);
  }
}
