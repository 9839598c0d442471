package org.towerlog.app.features.surveys;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.store.surveys.ScaleAge;

/** Ages as scale readers write them. */
public final class WrittenAge {
  public static final Heading AGE =
      Heading.of(
          "age", "european age", "scale age", "age european", "euro age", "age class", "age code");
  static final Heading FRESHWATER =
      Heading.of(
          "fw_age", "fresh water age", "fw", "age fresh", "fresh age", "age fw", "freshwater");
  public static final Heading OCEAN =
      Heading.of(
          "sw_age",
          "salt water age",
          "ocean age",
          "sw",
          "age salt",
          "salt age",
          "age sw",
          "saltwater",
          "marine age",
          "sea age");

  public static final List<Heading> ROLES = List.of(AGE, FRESHWATER, OCEAN);

  private static final Pattern PARTS = Pattern.compile("([0-4xr?])[.,]?([0-7xr?])");

  private WrittenAge() {}

  /** 1.3 from "1.3", "1,3" or "13"; x for a part that is unknown or regenerated. Else null. */
  public static @Nullable String parse(String written) {
    String text = written.strip().toLowerCase(Locale.ROOT);
    if (Set.of("x", "r", "?", "unreadable", "regenerated").contains(text)) {
      return ScaleAge.UNREADABLE;
    }
    Matcher parts = PARTS.matcher(text);
    return parts.matches() ? (parts.group(1) + "." + parts.group(2)).replaceAll("[r?]", "x") : null;
  }

  /** What a row gives as the age, in one column or in two; null when it gives nothing. */
  public static @Nullable String written(Row row) {
    if (!row.get(AGE).isMissing()) {
      return row.get(AGE).text();
    }
    Cell freshwater = row.get(FRESHWATER);
    Cell ocean = row.get(OCEAN);
    return freshwater.isMissing() && ocean.isMissing()
        ? null
        : part(freshwater) + "." + part(ocean);
  }

  private static String part(Cell cell) {
    return cell.isMissing() ? "x" : cell.text().replaceFirst("[.,]0+$", "");
  }
}
