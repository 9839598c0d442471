package org.towerlog.sync.office;

import java.util.Set;
import org.towerlog.sync.office.AccessLog.Event;

/** The sites that have a page which needs no sign-in. At first there are none. */
public final class PublishedSites {
  private final AccessLog log;

  public PublishedSites(AccessLog log) {
    this.log = log;
  }

  public Set<String> all() {
    return Set.copyOf(
        log.database()
            .read(sql -> sql.list("SELECT site FROM published_site", row -> row.getString(1))));
  }

  public void set(String site, boolean published) {
    String statement =
        published
            ? "INSERT INTO published_site VALUES (?) ON CONFLICT DO NOTHING"
            : "DELETE FROM published_site WHERE site = ?";
    log.database()
        .write(
            sql ->
                sql.update(statement, site) == 0
                    ? 0
                    : log.add(sql, published ? Event.PUBLISHED : Event.UNPUBLISHED, site, ""));
  }
}
