package org.towerlog.app.server.office.figures;

import io.javalin.http.BadRequestResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.towerlog.app.platform.web.Json;
import org.towerlog.app.platform.workspace.Timeout;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.Watched;
import org.towerlog.store.site.Site;

/**
 * One kind of figures for every site. They are kept in the database, so that a server which has
 * just started has them at once, and several servers share the work.
 */
public final class Prepared<T> {
  /**
   * A site's figures.
   *
   * @param fresh false once a record that they rest on has changed, or the day has
   */
  public record Held<T>(T value, boolean fresh) {}

  private record Row(String site, String stamp, String body) {}

  private final Workspace workspace;
  private final String part;
  private final Class<T> type;
  private final Function<Site, T> make;
  private final Map<String, Object> locks = new ConcurrentHashMap<>();
  private final Set<String> queued = ConcurrentHashMap.newKeySet();

  /**
   * Takes a record type that comes back from JSON unchanged, and a maker that reads only records.
   */
  public Prepared(Workspace workspace, String part, Class<T> type, Function<Site, T> make) {
    this.workspace = workspace;
    this.part = part;
    this.type = type;
    this.make = make;
  }

  /** What is held now. It never works anything out. */
  public Optional<Held<T>> find(Site site) {
    return select("AND site = ?", part, site.id()).stream().findFirst().flatMap(this::read);
  }

  /** What is held now of every site, by its id. */
  public Map<String, Held<T>> all() {
    Map<String, Held<T>> all = new HashMap<>();
    select("", part).forEach(row -> read(row).ifPresent(held -> all.put(row.site(), held)));
    return all;
  }

  private List<Row> select(String condition, Object... values) {
    return workspace
        .store()
        .database()
        .read(
            sql ->
                sql.list(
                    "SELECT site, stamp, body FROM prepared WHERE part = ? " + condition,
                    row -> new Row(row.getString(1), row.getString(2), row.getString(3)),
                    values));
  }

  /** Works out those that are stale. One site's failure holds up no other, and is thrown last. */
  public void update(List<Site> sites) {
    RuntimeException failure = null;
    for (Site site : sites) {
      try {
        update(site);
      } catch (RuntimeException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** Starts on those that are stale and not yet in hand, and waits for them only so long. */
  public void updateWithin(Duration wait, List<Site> sites) {
    List<Site> stale =
        sites.stream().filter(site -> !isFresh(site) && queued.add(site.id())).toList();
    if (!stale.isEmpty()) {
      Timeout.await(
          wait,
          () -> {
            try {
              update(stale);
            } finally {
              stale.forEach(site -> queued.remove(site.id()));
            }
          });
    }
  }

  private void update(Site asked) {
    synchronized (locks.computeIfAbsent(asked.id(), id -> new Object())) {
      if (isFresh(asked)) {
        return;
      }
      Watched<T> made =
          workspace.store().watch(() -> make.apply(workspace.findSite(asked.id()).orElse(asked)));
      String stamp = workspace.cache().stamp(made.basis());
      String body = Json.write(made.value());
      if (read(new Row(asked.id(), stamp, body)).isEmpty()) {
        throw new IllegalStateException(type + " does not come back from JSON");
      }
      workspace
          .store()
          .database()
          .write(
              sql ->
                  sql.update(
                      "INSERT INTO prepared VALUES (?, ?, ?, ?) ON CONFLICT (part, site) DO UPDATE SET stamp = excluded.stamp, body = excluded.body",
                      asked.id(),
                      part,
                      stamp,
                      body));
    }
  }

  private boolean isFresh(Site site) {
    return find(site).filter(Held::fresh).isPresent();
  }

  /** Another release's figures may have another shape, and are then made again. */
  private Optional<Held<T>> read(Row row) {
    try {
      T value = Json.read(row.body().getBytes(StandardCharsets.UTF_8), type);
      return Optional.of(new Held<>(value, workspace.cache().holds(row.stamp())));
    } catch (IOException | Refused | BadRequestResponse otherShape) {
      return Optional.empty();
    }
  }
}
