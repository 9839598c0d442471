package org.towerlog.store;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * Gives every kind of record a view for plain SQL, such as {@code record_sign_off}, with a column
 * for each of its fields. The views follow the Java records, so a new kind needs no script.
 */
public final class KindViews {
  private static final String MADE_FROM = "kind-views";

  /** The two databases differ in how they read JSON. */
  public enum Dialect {
    SQLITE,
    POSTGRESQL
  }

  private KindViews() {}

  /** Makes the views again if the kinds differ from those that they were last made from. */
  public static void update(Database database, List<Kind<?>> kinds, Dialect dialect) {
    Map<String, String> views = new TreeMap<>();
    kinds.forEach(
        kind -> views.put("record_" + kind.name().replace('-', '_'), query(kind, dialect)));
    String wanted = String.join(";", views.values());
    Settings settings = new Settings(database);
    if (settings.get(MADE_FROM).filter(wanted::equals).isEmpty()) {
      database.write(
          sql -> {
            views.forEach(
                (name, query) -> {
                  // PostgreSQL keeps a view's grants, and lets it gain columns at its end.
                  if (dialect == Dialect.SQLITE) {
                    sql.update("DROP VIEW IF EXISTS " + name);
                  }
                  sql.update(
                      (dialect == Dialect.SQLITE ? "CREATE VIEW " : "CREATE OR REPLACE VIEW ")
                          + name
                          + " AS "
                          + query);
                });
            sql.update("DELETE FROM setting WHERE name = ?", MADE_FROM);
            return sql.update("INSERT INTO setting (name, value) VALUES (?, ?)", MADE_FROM, wanted);
          });
    }
  }

  private static String query(Kind<?> kind, Dialect dialect) {
    StringJoiner columns = new StringJoiner(", ").add("site, record_key, in_conflict");
    for (RecordComponent field : kind.type().getRecordComponents()) {
      String name = field.getName();
      String value =
          dialect == Dialect.SQLITE
              ? "json_extract(body, '$." + name + "')"
              : "(body::json ->> '" + name + "')::" + postgresType(field.getType());
      columns.add(value + " AS \"" + (name.equals("site") ? "its_site" : snakeCase(name)) + "\"");
    }
    return "SELECT " + columns + " FROM current_record WHERE kind = '" + kind.name() + "'";
  }

  private static String snakeCase(String name) {
    StringBuilder snake = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      snake.append(Character.isUpperCase(letter) ? "_" : "").append(Character.toLowerCase(letter));
    }
    return snake.toString();
  }

  private static String postgresType(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "int", "Integer", "long", "Long" -> "bigint";
      case "double", "Double" -> "double precision";
      case "boolean", "Boolean" -> "boolean";
      case "LocalDate" -> "date";
      default -> "text";
    };
  }
}
