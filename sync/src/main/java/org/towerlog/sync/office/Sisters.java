package org.towerlog.sync.office;

import java.util.List;
import org.towerlog.store.Database;
import org.towerlog.store.Require;
import org.towerlog.store.site.Site;
import org.towerlog.sync.office.AccessLog.Event;

/**
 * Whether a site's laptops may have the estimates of the site that it names as its sister. A laptop
 * writes its own site's settings, so naming a sister is not enough.
 */
public final class Sisters {
  /** Why the estimates are sent, or that they are not. */
  public enum Grant {
    /** The two sites name each other. */
    MUTUAL,
    /** An admin allows it, or it was in use when the office was upgraded. */
    ALLOWED,
    /** Every token for the site is for the sister too. All of them get what is filed under it. */
    TOKENS,
    NONE;

    public boolean sent() {
      return this != NONE;
    }
  }

  private final Database database;
  private final AccessLog log;

  public Sisters(AccessLog log) {
    this.database = log.database();
    this.log = log;
  }

  public static Grant grant(Database database, Site site, Site sister) {
    if (site.id().equals(sister.sister())) {
      return Grant.MUTUAL;
    }
    return database.read(
        sql -> {
          if (sql.first(
                  "SELECT 1 FROM allowed_sister WHERE site = ? AND sister = ?",
                  row -> true,
                  site.id(),
                  sister.id())
              .isPresent()) {
            return Grant.ALLOWED;
          }
          List<List<String>> tokens =
              sql
                  .list(
                      "SELECT sites FROM device WHERE revoked_at IS NULL",
                      row -> List.of(row.getString(1).split(",")))
                  .stream()
                  .filter(sites -> sites.contains(site.id()))
                  .toList();
          return !tokens.isEmpty() && tokens.stream().allMatch(sites -> sites.contains(sister.id()))
              ? Grant.TOKENS
              : Grant.NONE;
        });
  }

  /** Allows the pair, or withdraws that. It does not carry over to another sister. */
  public void allow(String site, String sister, boolean allowed) {
    Require.id("site", site);
    Require.id("sister", sister);
    String statement =
        allowed
            ? "INSERT INTO allowed_sister VALUES (?, ?) ON CONFLICT DO NOTHING"
            : "DELETE FROM allowed_sister WHERE site = ? AND sister = ?";
    Event event = allowed ? Event.SISTER_ALLOWED : Event.SISTER_WITHDRAWN;
    database.write(
        sql -> sql.update(statement, site, sister) == 0 ? 0 : log.add(sql, event, site, sister));
  }
}
