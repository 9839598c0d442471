package org.towerlog.sync.office;

import java.time.Instant;
import java.util.List;
import java.util.Map;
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
}
