package org.towerlog.app.features.timing.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.labels.CountType;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.timing.DailyHistory;

/** The codes that say how a day of history was estimated. The agency heads their column "Cum". */
final class MethodCodes {
  static final Heading METHOD = Heading.of("Method", "Source", "Code", "Cum", "Cumulative");

  /** A column of yes or no. */
  static final Heading FILLED =
      Heading.of("Interpolated", "Estimated", "Is estimate", "Is estimated", "Imputed", "Filled");

  private static final Pattern YES = Pattern.compile("(?i)1|y|yes|t|true|x|e|\\*");
  private static final Pattern NO = Pattern.compile("(?i)0|n|no|f|false");

  private final @Nullable Column codes;
  private final @Nullable Column filled;
  private final Map<String, CountType> meanings = new HashMap<>();
  private final Summary found;

  /** Asks about a code that is not known. */
  MethodCodes(Table table, @Nullable Column methods, Column fish, Summary found) {
    this.found = found;
    this.filled =
        table.columns(FILLED).stream().filter(MethodCodes::isYesOrNo).findFirst().orElse(null);
    Set<String> words = new LinkedHashSet<>();
    boolean numbers = false;
    for (Row row : methods == null ? List.<Row>of() : table.rows()) {
      Cell code = row.get(Objects.requireNonNull(methods));
      if (!row.get(fish).isMissing() && !code.isMissing()) {
        numbers |= isStrayNumber(code);
        if (!code.isNumber()) {
          words.add(code.text());
        }
      }
    }
    List<String> unknown = new ArrayList<>();
    words.forEach(
        w -> CountType.of(w).ifPresentOrElse(type -> meanings.put(w, type), () -> unknown.add(w)));
    // A column that really is a running total holds no codes, nor does one that only credits a
    // source.
    boolean credits =
        methods != null && methods.values().size() == 1 && methods.is(Heading.of("Source"));
    this.codes = (words.isEmpty() && numbers) || (credits && !unknown.isEmpty()) ? null : methods;
    if (codes != null && !unknown.isEmpty()) {
      throw table.ask().codes(codes, unknown, CountType.MEANINGS);
    }
  }

  static boolean isYesOrNo(Column column) {
    return column.values().keySet().stream()
        .allMatch(v -> Cell.isMissing(v) || YES.matcher(v).matches() || NO.matcher(v).matches());
  }

  private static boolean isStrayNumber(Cell code) {
    return code.isNumber() && !code.text().matches("0+([.,]0+)?");
  }

  /** Notes a number in place of the code, on a day with no estimate. */
  void pointOutStray(Row row) {
    if (codes != null && isStrayNumber(row.get(codes))) {
      Cell code = row.get(codes);
      found.oddity(
          "Numbers in place of a method code, passed over", code.where() + ": " + code.text());
    }
  }

  boolean isNotPassage(Row row) {
    boolean not = codes != null && meanings.get(row.get(codes).text()) == CountType.NOT_PASSAGE;
    if (not) {
      found.oddity("Rows that are not passage, left out", row.where());
    }
    return not;
  }

  /**
   * @param type what the row's other columns say of it
   */
  DailyHistory.Source source(Row row, CountType type) {
    CountType coded = CountType.COUNTED;
    if (codes != null) {
      Cell code = row.get(codes);
      if (code.isMissing() || isStrayNumber(code)) {
        found.oddity("Estimates without a method code, taken as direct", code.where());
      } else {
        coded = meanings.getOrDefault(code.text(), CountType.ESTIMATED);
      }
    }
    if (type == CountType.ESTIMATED
        || (filled != null && YES.matcher(row.get(filled).text()).matches())) {
      return DailyHistory.Source.INTERPOLATED;
    }
    return switch (coded == CountType.COUNTED ? type : coded) {
      case TOWER -> DailyHistory.Source.TOWER;
      case SONAR -> DailyHistory.Source.SONAR;
      case ESTIMATED -> DailyHistory.Source.INTERPOLATED;
      case COUNTED, NOT_PASSAGE -> DailyHistory.Source.UNDOCUMENTED;
    };
  }
}
