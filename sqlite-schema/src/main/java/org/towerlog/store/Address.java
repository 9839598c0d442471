package org.towerlog.store;

/** Which record a revision belongs to. */
public record Address(String site, String kind, String key) {
  public Address {
    Require.id("site", site);
    Require.id("kind", kind);
    Require.present("key", key);
  }
}
