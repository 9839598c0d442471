package org.towerlog.app.platform.workspace;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.towerlog.store.KindViews;
import org.towerlog.store.SetAside;
import org.towerlog.store.Store;
import org.towerlog.store.StoreFailure;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.Timeline;

/** An open data folder. Commands and pages get all that they need from here. */
public final class Workspace implements AutoCloseable {
  /** What this process is serving as. A command other than a server runs as {@code CAMP}. */
  public enum Role {
    CAMP,
    DEMO,
    OFFICE
  }

  private record AllSites() {}

  private record OneSite(String id) {}

  private final DataFolder folder;
  private final Store store;
  private final Clock clock;
  private final Role role;
  private final List<Feature> features;
  private final Cache cache;
  private final Map<Class<?>, Object> shared = new HashMap<>();

  public Workspace(DataFolder folder, Clock clock, Role role, List<Feature> features) {
    this.folder = folder;
    this.store = new Store(Databases.open(folder), clock);
    this.cache = new Cache(store, folder);
    this.clock = clock;
    this.role = role;
    this.features = features;
    try {
      KindViews.update(
          store.database(),
          collect(Feature::kinds),
          Databases.isPostgres(folder) ? KindViews.Dialect.POSTGRESQL : KindViews.Dialect.SQLITE);
    } catch (StoreFailure e) {
      // A full or read-only disk must not keep anyone from reading the records.
      Logger.getLogger(Workspace.class.getName())
          .log(Level.WARNING, "The SQL views are out of date", e);
    }
  }

  public DataFolder folder() {
    return folder;
  }

  public Store store() {
    return store;
  }

  public Clock clock() {
    return clock;
  }

  public Role role() {
    return role;
  }

  public Cache cache() {
    return cache;
  }

  /** What all the features give for one of their parts, in order. */
  public <T> List<T> collect(Function<Feature, List<T>> part) {
    return features.stream().flatMap(feature -> part.apply(feature).stream()).toList();
  }

  public List<Feature> features() {
    return features;
  }

  /** The one object of its type in this workspace, made on first use. */
  public synchronized <T> T shared(Class<T> type, Function<Workspace, T> make) {
    if (!shared.containsKey(type)) {
      shared.put(type, make.apply(this));
    }
    return type.cast(shared.get(type));
  }

  /** The sites with their present protocol and goals, but for those set aside on this laptop. */
  public List<Site> sites() {
    Set<String> aside = new SetAside(store).sites();
    List<Site> all =
        cache.get(
            new AllSites(),
            () -> store.atEverySite(Site.KIND).stream().map(this::atPresent).toList());
    return all.stream().filter(site -> !aside.contains(site.id())).toList();
  }

  public Optional<Site> findSite(String id) {
    return cache.get(
        new OneSite(id), () -> store.find(Site.KIND, id, Site.KEY).map(this::atPresent));
  }

  private Site atPresent(Stored<Site> stored) {
    Site site = stored.value().withTimeline(store);
    if (site.timeline().equals(Timeline.NONE)) {
      return site;
    }
    int year = site.seasonOf(dayAt(site, clock.instant()));
    store.holdsOnly(startOf(site, site.firstDay(year)), startOf(site, site.firstDay(year + 1)));
    return site.in(year);
  }

  /** The site, or a refusal that lists the sites that there are. */
  public Site site(String id) {
    return findSite(id).orElseThrow(() -> unknownSite(id));
  }

  private NotFound unknownSite(String id) {
    List<String> known = sites().stream().map(Site::id).toList();
    String advice =
        known.isEmpty()
            ? "Add it with 'towerlog site add', or check the data folder."
            : "The sites here are " + String.join(", ", known) + ".";
    return new NotFound("There is no site '" + id + "'. " + advice);
  }

  /** The time on the site's wall clock. A cached value that asks for it lasts for the minute. */
  public LocalDateTime now(Site site) {
    Instant now = clock.instant();
    Instant minute = now.truncatedTo(ChronoUnit.MINUTES);
    store.holdsOnly(minute, minute.plusSeconds(60));
    return LocalDateTime.ofInstant(now, site.zone());
  }

  /** The count day in progress. A cached value that asks for it lasts for the day. */
  public LocalDate today(Site site) {
    LocalDate today = dayAt(site, clock.instant());
    store.holdsOnly(startOf(site, today), startOf(site, today.plusDays(1)));
    return today;
  }

  /**
   * Today, as far as a season can tell: it stands still a month after the season's last day, so
   * that what is cached of a past season lasts.
   */
  public LocalDate today(Site site, int year) {
    LocalDate end = site.lastDay(year).plusMonths(1);
    if (dayAt(site, clock.instant()).isBefore(end)) {
      return today(site);
    }
    store.holdsOnly(startOf(site, end), Instant.MAX);
    return end;
  }

  private static LocalDate dayAt(Site site, Instant instant) {
    return site.dayOf(LocalDateTime.ofInstant(instant, site.zone()));
  }

  private static Instant startOf(Site site, LocalDate day) {
    return site.startOf(day).atZone(site.zone()).toInstant();
  }

  @Override
  public void close() {
    store.close();
  }
}
