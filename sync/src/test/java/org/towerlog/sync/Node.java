package org.towerlog.sync;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.towerlog.store.Address;
import org.towerlog.store.Author;
import org.towerlog.store.Database;
import org.towerlog.store.Kind;
import org.towerlog.store.Revision;
import org.towerlog.store.Revisions;
import org.towerlog.store.SqliteFile;
import org.towerlog.store.Store;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;

/** A laptop or an office in a test, joined to others by calls rather than by a network. */
final class Node implements AutoCloseable {
  static final LocalDate START = LocalDate.of(2024, 6, 25);
  static final Author AB = Author.typed("AB", null);
  static final List<Kind<?>> KINDS = List.of(Site.KIND, Count.KIND);

  final Store store;
  final Intake intake;
  final Clock clock;

  Node(Path folder, String name) {
    this(new SqliteFile(folder.resolve(name + ".db")).open(), Clock.systemUTC(), KINDS);
  }

  Node(Database database, Clock clock, List<Kind<?>> kinds) {
    this.store = new Store(database, clock);
    this.intake = new Intake(store, kinds);
    this.clock = clock;
  }

  static Count count(int hourOfSeason, int up) {
    return new Count(
        START.plusDays(hourOfSeason / 24),
        hourOfSeason % 24,
        "",
        "AB",
        2,
        null,
        Map.of("chinook", new Passage(up, 0), "chum", new Passage(hourOfSeason % 7, 1)),
        null,
        null);
  }

  Node addSite(String id, String name) {
    Site site =
        new Site(
            id,
            name,
            ZoneId.of("America/Anchorage"),
            List.of("chinook", "chum"),
            Map.of(),
            Protocol.STANDARD,
            List.of(),
            null,
            Site.NEW_YEAR);
    store.edit(AB, edit -> edit.put(Site.KIND, id, site));
    return this;
  }

  Node countHours(String site, int from, int to) {
    store.edit(
        AB,
        edit ->
            IntStream.range(from, to)
                .mapToObj(hour -> edit.put(Count.KIND, site, count(hour, hour % 31)))
                .toList());
    return this;
  }

  /** Stores a revision as another program might have, unchecked. */
  void plant(String kind, String key, String period, String body) {
    Revision revision =
        new Revision(
            new Address("salcha", kind, key), period, List.of(), body, AB, Instant.EPOCH, "other");
    store.database().write(sql -> new Revisions(sql).add(revision));
  }

  Transport linkFor(String... sites) {
    return request -> new Responder(intake, clock).answer(request, List.of(sites), site -> {});
  }

  Outcome sync(Transport link) {
    return Sync.run(intake, link, clock);
  }

  Bundles bundles() {
    return new Bundles(intake, clock);
  }

  Path export(Path file, boolean asOffice, Instant at) {
    bundles().write(file, new BundleLabel(store.device(), asOffice, at, bundles().sites()));
    return file;
  }

  Outcome take(Path file) {
    return bundles().take(file, bundles().inspect(file).sites());
  }

  long lacking() {
    return new Confirmations(store.database())
        .bySite().stream().mapToLong(Confirmations.Standing::lacking).sum();
  }

  List<String> ids() {
    return column("SELECT id FROM revision ORDER BY id");
  }

  List<String> heads() {
    return column(
        "SELECT site || record_key || revision_id || version || in_conflict FROM head"
            + " ORDER BY site, kind, record_key");
  }

  List<String> column(String query) {
    return store.database().read(sql -> sql.list(query, row -> row.getString(1)));
  }

  @Override
  public void close() {
    store.close();
  }
}
