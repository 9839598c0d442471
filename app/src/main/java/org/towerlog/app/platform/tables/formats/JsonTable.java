package org.towerlog.app.platform.tables.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towerlog.store.Refused;

/**
 * Reads JSON as a table: an object with {@code COLUMNS} and {@code DATA}, as the agency's Fish
 * Counts are, or a list of objects, as Towerlog's own reports are. The headings are row 1.
 */
final class JsonTable {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxStringLength(Limits.ROW_CHARACTERS)
                  .build())
          .build();

  private final String name;
  private final SheetLines lines = new SheetLines();
  private final List<String> headings = new ArrayList<>();
  private final Map<String, Integer> keys = new HashMap<>();
  private int rows = 1;

  private JsonTable(String name) {
    this.name = name;
  }

  static Grid read(String name, EncodedText text) {
    JsonTable table = new JsonTable(name);
    try (JsonParser json = JSON.createParser(text.open())) {
      table.readDocument(json);
    } catch (IOException e) {
      int line =
          e instanceof JsonProcessingException bad && bad.getLocation() != null
              ? bad.getLocation().getLineNr()
              : 0;
      throw new Refused(
          name
              + (line > 0 ? ", line " + line : "")
              + ": this JSON is damaged, cut short or too deeply nested.");
    }
    List<Line> all = table.lines.take();
    table.lines.add(name, 1, table.headings);
    all.addAll(0, table.lines.take());
    if (table.headings.isEmpty() && table.rows == 1) {
      throw new Refused(
          name + " is JSON, but holds no table: it needs COLUMNS and DATA, or a list of objects.");
    }
    return new Grid("", all);
  }

  private void readDocument(JsonParser json) throws IOException {
    if (json.nextToken() == JsonToken.START_ARRAY) {
      readRows(json);
    } else {
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String field = json.currentName();
        boolean list = json.nextToken() == JsonToken.START_ARRAY;
        if (list && field.equalsIgnoreCase("columns") && headings.isEmpty()) {
          headings.addAll(readList(json));
        } else if (list && field.equalsIgnoreCase("data")) {
          readRows(json);
        } else {
          json.skipChildren();
        }
      }
    }
    if (json.nextToken() != null) {
      throw new Refused(
          name + " holds more than one JSON document. Put each in a file of its own.");
    }
  }

  private void readRows(JsonParser json) throws IOException {
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (!json.currentToken().isStructStart()) {
        throw new Refused(name + ", row " + (rows + 1) + ": each row must be a list or an object.");
      }
      lines.add(
          name,
          ++rows,
          json.currentToken() == JsonToken.START_ARRAY ? readList(json) : readObject(json));
    }
  }

  private List<String> readList(JsonParser json) throws IOException {
    List<String> cells = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      put(cells, cells.size(), json);
    }
    return cells;
  }

  private List<String> readObject(JsonParser json) throws IOException {
    List<String> cells = new ArrayList<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      int column = keys.computeIfAbsent(json.currentName(), this::addHeading);
      json.nextToken();
      put(cells, column, json);
    }
    return cells;
  }

  private int addHeading(String key) {
    if (key.length() > Limits.CELL_CHARACTERS) {
      throw Limits.exceeded(name, Limits.CELL_CHARACTERS, "characters a cell");
    }
    if (!headings.contains(Line.plain(key))) {
      headings.add(Line.plain(key));
    }
    return headings.indexOf(Line.plain(key));
  }

  private void put(List<String> cells, int column, JsonParser json) throws IOException {
    if (column >= Limits.COLUMNS) {
      throw Limits.exceeded(name + ", row " + rows, Limits.COLUMNS, "columns");
    }
    while (cells.size() <= column) {
      cells.add("");
    }
    JsonToken token = json.currentToken();
    if (token.isStructStart()) {
      json.skipChildren();
      cells.set(column, "(nested)");
    } else if (token.isNumeric()) {
      cells.set(column, WorkbookValues.plain(json.getDoubleValue()));
    } else if (token != JsonToken.VALUE_NULL) {
      cells.set(column, Line.plain(json.getText()));
    }
  }
}
