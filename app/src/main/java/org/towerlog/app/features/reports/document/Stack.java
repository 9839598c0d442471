package org.towerlog.app.features.reports.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.output.Report;

/** Reports one under another, with leading columns that tell them apart. */
public final class Stack {
  private final Map<String, Report.Field> fields = new LinkedHashMap<>();
  private final List<Map<String, @Nullable Object>> rows = new ArrayList<>();

  public void add(Map<String, ?> labels, Report report) {
    for (List<@Nullable Object> cells : report.rows()) {
      Map<String, @Nullable Object> row = new HashMap<>();
      labels.forEach((name, value) -> put(row, new Report.Field(name, 0), value));
      for (int i = 0; i < cells.size(); i++) {
        put(row, report.fields().get(i), cells.get(i));
      }
      rows.add(row);
    }
  }

  /** A map, such as a total's shares by method, takes a column for each key. */
  private void put(Map<String, @Nullable Object> row, Report.Field field, @Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, inner) ->
              put(row, new Report.Field(field.name() + "_" + key, field.decimals()), inner));
    } else {
      fields.putIfAbsent(field.name(), field);
      row.put(field.name(), value);
    }
  }

  public Report report() {
    Report.Builder<Map<String, @Nullable Object>> all = Report.rows(rows);
    fields.forEach((name, field) -> all.field(name, field.decimals(), row -> row.get(name)));
    return all.build();
  }
}
