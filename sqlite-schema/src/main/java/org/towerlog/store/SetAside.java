package org.towerlog.store;

import java.util.Set;
import java.util.TreeSet;

/**
 * The sites that this device holds but neither lists nor sends, such as another camp's that came in
 * a bundle. This is its own setting: the site's records are untouched, here and everywhere else.
 */
public final class SetAside {
  private static final String SETTING = "sites-set-aside";

  private final Store store;

  public SetAside(Store store) {
    this.store = store;
  }

  public static Set<String> sites(Sql sql) {
    return Settings.get(sql, SETTING).map(ids -> Set.of(ids.split(","))).orElse(Set.of());
  }

  /** No estimate rests on this, so reading it does not keep a value out of the cache. */
  public Set<String> sites() {
    return store.read(SetAside::sites);
  }

  public void set(String site, boolean aside) {
    Set<String> sites = new TreeSet<>(sites());
    if (aside ? sites.add(site) : sites.remove(site)) {
      store.settings().set(SETTING, sites.isEmpty() ? null : String.join(",", sites));
    }
  }
}
