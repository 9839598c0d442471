package org.towerlog.store;

import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Statements inside one transaction. Values are always bound, never pasted into the text. */
public final class Sql {
  /** Turns the current row into a value. */
  @FunctionalInterface
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private static final int STATEMENTS_KEPT = 200;

  private final Connection connection;
  private final Function<SQLException, StoreFailure> explain;
  private final Map<String, PreparedStatement> idle = new HashMap<>();

  Sql(Connection connection, Function<SQLException, StoreFailure> explain) {
    this.connection = connection;
    this.explain = explain;
  }

  public <T> List<T> list(String query, RowReader<T> reader, @Nullable Object... values) {
    List<T> rows = new ArrayList<>();
    each(query, reader, rows::add, values);
    return rows;
  }

  public <T> Optional<T> first(String query, RowReader<T> reader, @Nullable Object... values) {
    return list(query, reader, values).stream().findFirst();
  }

  /** Hands the rows over one at a time, for results too large to hold. */
  public <T> void each(
      String query, RowReader<T> reader, Consumer<T> action, @Nullable Object... values) {
    run(
        query,
        values,
        statement -> {
          try (ResultSet rows = statement.executeQuery()) {
            while (rows.next()) {
              action.accept(reader.read(rows));
            }
          }
          return 0;
        });
  }

  /** Runs a statement, and returns how many rows it changed. */
  public int update(String statement, @Nullable Object... values) {
    return run(statement, values, prepared -> prepared.execute() ? 0 : prepared.getUpdateCount());
  }

  /** As {@link #optionalText}, for a column that is never NULL. */
  public static String text(ResultSet row, String column) throws SQLException {
    return Require.present(column, optionalText(row, column));
  }

  /**
   * A column's text, for queries of many rows. Both databases hold UTF-8, and SQLite's driver hands
   * over bytes much sooner than text.
   */
  public static @Nullable String optionalText(ResultSet row, String column) throws SQLException {
    byte[] utf8 = row.getBytes(column);
    return utf8 == null ? null : new String(utf8, StandardCharsets.UTF_8);
  }

  private interface Execution {
    int execute(PreparedStatement statement) throws SQLException;
  }

  /** A statement that fails is not kept: its connection is closed by {@link Database}. */
  private int run(String text, @Nullable Object[] values, Execution execution) {
    try {
      PreparedStatement kept = idle.remove(text);
      PreparedStatement statement = kept != null ? kept : connection.prepareStatement(text);
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      int result = execution.execute(statement);
      if (idle.size() >= STATEMENTS_KEPT || idle.putIfAbsent(text, statement) != null) {
        statement.close();
      }
      return result;
    } catch (SQLException e) {
      throw explain.apply(e);
    }
  }

  /** Closes the connection, which rolls back whatever it has not committed. */
  void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      Logger.getLogger(Sql.class.getName()).log(Level.WARNING, "A connection did not close", e);
    }
  }
}
