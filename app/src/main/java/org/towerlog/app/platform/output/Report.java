package org.towerlog.app.platform.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.kit.Grid;

/**
 * Named fields of one thing or of many. A value is a number, a boolean, null for unknown, a map (an
 * object in JSON, and a column for each key elsewhere), a list, or anything else as its text.
 *
 * @param single whether this is one object rather than a list of rows
 */
public record Report(List<Field> fields, List<List<@Nullable Object>> rows, boolean single) {

  /**
   * A column.
   *
   * @param decimals how many a table shows
   */
  public record Field(String name, int decimals) {}

  /** Reads one field of an item. */
  @FunctionalInterface
  public interface Reader<T> {
    @Nullable Object read(T item);
  }

  public static <T> Builder<T> rows(List<T> items) {
    return new Builder<>(items, false);
  }

  public static <T> Builder<T> object(T item) {
    return new Builder<>(List.of(item), true);
  }

  /** This report with one value in all rows of a field, which is added if it is new. */
  public Report with(String name, @Nullable Object value) {
    int at = fields.stream().map(Field::name).toList().indexOf(name);
    List<List<@Nullable Object>> changed = new ArrayList<>();
    for (List<@Nullable Object> row : rows) {
      List<@Nullable Object> copy = new ArrayList<>(row);
      if (at < 0) {
        copy.add(value);
      } else {
        copy.set(at, value);
      }
      changed.add(copy);
    }
    return new Report(
        at < 0 ? Stream.concat(fields.stream(), Stream.of(new Field(name, 0))).toList() : fields,
        changed,
        single);
  }

  public String table() {
    return TextTable.of(flat());
  }

  public String csv() {
    return Csv.of(flat());
  }

  /** The CSV as a file for a spreadsheet. */
  public String csvFile() {
    return Csv.marked(csv());
  }

  public String json() {
    return JsonReport.of(this);
  }

  /** This report with each map spread over fields of its own, and each list joined. */
  private Report flat() {
    Map<Field, @Nullable Object[]> columns = new LinkedHashMap<>();
    for (int f = 0; f < fields.size(); f++) {
      Field field = fields.get(f);
      if (rows.isEmpty()) {
        columns.put(field, new Object[0]);
      }
      for (int r = 0; r < rows.size(); r++) {
        spread(columns, field, r, rows.get(r).get(f));
      }
    }
    List<List<@Nullable Object>> flat = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      List<@Nullable Object> row = new ArrayList<>();
      for (@Nullable Object[] column : columns.values()) {
        row.add(column[r]);
      }
      flat.add(row);
    }
    return new Report(List.copyOf(columns.keySet()), flat, single);
  }

  private void spread(
      Map<Field, @Nullable Object[]> columns, Field field, int row, @Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, inner) ->
              spread(columns, new Field(field.name() + "_" + key, field.decimals()), row, inner));
      return;
    }
    columns.computeIfAbsent(field, f -> new Object[rows.size()])[row] =
        value instanceof List<?> list
            ? list.stream().map(String::valueOf).collect(Collectors.joining(" "))
            : value;
  }

  /** Makes a report a field at a time. */
  public static final class Builder<T> {
    private final Grid<T, Field, @Nullable Object> grid;
    private final boolean single;

    private Builder(List<T> items, boolean single) {
      this.grid = new Grid<>(items);
      this.single = single;
    }

    public Builder<T> field(String name, Reader<T> reader) {
      return field(name, 0, reader);
    }

    public Builder<T> field(String name, int decimals, Reader<T> reader) {
      grid.add(
          new Field(name, decimals),
          item -> {
            Object value = reader.read(item);
            return value instanceof Double number && !Double.isFinite(number) ? null : value;
          });
      return this;
    }

    public Report build() {
      return new Report(grid.headings(), grid.rows(), single);
    }
  }
}
