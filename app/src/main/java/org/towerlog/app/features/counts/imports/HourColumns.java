package org.towerlog.app.features.counts.imports;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Table;

/** Finds the columns of a sheet that has a row a day and a column for each hour. */
final class HourColumns {
  /** A tower sheet's eight periods, numbered from 1, are no hours. */
  private static final int FEWEST = 10;

  private static final Pattern HOUR =
      Pattern.compile(
          "(?i)(?:x|h|hr|hour)?[ _.]?([01]?\\d|2[0-4])(?:[:.]?00){0,2}(?:\\h*-\\h*[\\d:]+)?");
  private static final FishHeading ANY =
      new FishHeading(null, null, FishHeading.Direction.NET, false);

  private HourColumns() {}

  /** By hour; empty for any other sheet. Hours numbered 1 to 24 are named for their ends. */
  static Map<Integer, FishColumn> find(Table table) {
    SortedMap<Integer, FishColumn> hours = new TreeMap<>();
    for (Column column : table.columns()) {
      Matcher hour = HOUR.matcher(column.heading());
      if (hour.matches()
          && column.givenRole().isEmpty()
          && hours.put(Integer.valueOf(hour.group(1)), new FishColumn(column, ANY)) != null) {
        return Map.of();
      }
    }
    if (hours.size() < FEWEST
        || hours.lastKey() <= 12
        || (hours.containsKey(0) && hours.containsKey(24))) {
      return Map.of();
    }
    int shift = hours.containsKey(24) ? 1 : 0;
    SortedMap<Integer, FishColumn> fromZero = new TreeMap<>();
    hours.forEach((hour, column) -> fromZero.put(hour - shift, column));
    return fromZero;
  }
}
