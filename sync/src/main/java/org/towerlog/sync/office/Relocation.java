package org.towerlog.sync.office;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import org.towerlog.store.Database;
import org.towerlog.store.Refused;
import org.towerlog.store.Revision;
import org.towerlog.store.Revisions;
import org.towerlog.store.Sql;

/** Copies an office into another database, as when it outgrows SQLite. It may be run again. */
public final class Relocation {
  private static final int PAGE = 500;
  private static final List<String> TABLES =
      List.of(
          "device",
          "person",
          "site_contact",
          "unfinished_sync",
          "allowed_sister",
          "access_log",
          "published_site",
          "mail",
          "mail_topic");

  private record Stored(long seq, String id, Revision revision) {}

  private Relocation() {}

  /**
   * Adds the revisions and the office's own tables and settings that the target lacks.
   *
   * @return how many revisions were new to it
   */
  public static long copy(Database from, Database to) {
    long added = 0;
    List<Stored> page = page(from, 0);
    while (!page.isEmpty()) {
      added += add(page, to);
      page = page(from, page.get(page.size() - 1).seq);
    }
    copySettings(from, to);
    for (String table : TABLES) {
      List<Object[]> rows =
          from.read(sql -> sql.list("SELECT * FROM " + table, Relocation::values));
      to.write(sql -> rows.stream().mapToInt(row -> insert(sql, table, row)).sum());
    }
    return added;
  }

  /** A target that no laptop knows yet becomes the office that they do know. */
  private static void copySettings(Database from, Database to) {
    List<Object[]> rows =
        from.read(
            sql ->
                sql.list(
                    "SELECT name, value FROM setting WHERE name LIKE 'office.%'",
                    Relocation::values));
    to.write(
        sql -> {
          sql.update(
              "DELETE FROM setting WHERE name = 'office.id' AND NOT EXISTS (SELECT 1 FROM site_contact)");
          return rows.stream().mapToInt(row -> insert(sql, "setting", row)).sum();
        });
  }

  private static List<Stored> page(Database from, long after) {
    String query = "SELECT seq, id, %s FROM revision WHERE seq > ? ORDER BY seq LIMIT %d";
    return from.read(
        sql ->
            sql.list(
                query.formatted(Revisions.COLUMNS, PAGE),
                row -> new Stored(row.getLong(1), row.getString(2), Revisions.read(row)),
                after));
  }

  private static long add(List<Stored> page, Database to) {
    if (!page.stream().allMatch(stored -> stored.id.equals(stored.revision.id()))) {
      throw new Refused(
          "The office's database is damaged, so it was not moved. Run 'towerlog check'.");
    }
    return to.write(
        sql -> page.stream().map(Stored::revision).filter(new Revisions(sql)::add).count());
  }

  private static Object[] values(ResultSet row) throws SQLException {
    Object[] values = new Object[row.getMetaData().getColumnCount()];
    for (int i = 0; i < values.length; i++) {
      values[i] = row.getObject(i + 1);
    }
    return values;
  }

  private static int insert(Sql sql, String table, Object[] row) {
    String marks = String.join(", ", Collections.nCopies(row.length, "?"));
    return sql.update(
        "INSERT INTO " + table + " VALUES (" + marks + ") ON CONFLICT DO NOTHING", row);
  }
}
