package org.towerlog.sync.office;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.towerlog.store.Database;

/** When the office last heard from each site, by its own clock. */
public final class Contacts {
  /** One site's latest contact. */
  public record Contact(String site, Instant heardAt, String device, boolean byBundle) {}

  private final Database database;

  public Contacts(Database database) {
    this.database = database;
  }

  public void note(Contact contact) {
    database.write(
        sql ->
            sql.update(
                """
                INSERT INTO site_contact (site, heard_at, device, by_bundle) VALUES (?, ?, ?, ?)
                ON CONFLICT (site) DO UPDATE SET heard_at = excluded.heard_at,
                  device = excluded.device, by_bundle = excluded.by_bundle
                """,
                contact.site(),
                contact.heardAt().toString(),
                contact.device(),
                contact.byBundle() ? 1 : 0));
  }

  public Map<String, Contact> bySite() {
    List<Contact> contacts =
        database.read(
            sql ->
                sql.list(
                    "SELECT site, heard_at, device, by_bundle FROM site_contact",
                    row ->
                        new Contact(
                            row.getString(1),
                            Instant.parse(row.getString(2)),
                            row.getString(3),
                            row.getInt(4) == 1)));
    return contacts.stream().collect(Collectors.toMap(Contact::site, contact -> contact));
  }

  /** Notes whether the office was found to hold all that a laptop has of a site. */
  public void noteComplete(String site, String device, boolean complete) {
    String statement =
        complete
            ? "DELETE FROM unfinished_sync WHERE site = ? AND device = ?"
            : "INSERT INTO unfinished_sync VALUES (?, ?) ON CONFLICT DO NOTHING";
    database.write(sql -> sql.update(statement, site, device));
  }

  /** A camp's bundle holds the whole site, and so finishes what a sync began. */
  public void noteComplete(String site) {
    database.write(sql -> sql.update("DELETE FROM unfinished_sync WHERE site = ?", site));
  }

  /**
   * The sites that a laptop began to sync and has not finished, unless it has been shut out since.
   */
  public Set<String> incomplete() {
    String query = "SELECT site FROM incomplete_sites";
    return Set.copyOf(database.read(sql -> sql.list(query, row -> row.getString(1))));
  }
}
