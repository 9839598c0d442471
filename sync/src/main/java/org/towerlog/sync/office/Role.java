package org.towerlog.sync.office;

import java.util.Locale;
import java.util.stream.Stream;
import org.towerlog.store.Refused;

/** What a person may do at the office. Each role may do all that the one before it may. */
public enum Role {
  /** Reads every page and report. */
  VIEWER,
  /** Also corrects records, resolves conflicts, and takes in bundles. */
  BIOLOGIST,
  /** Also adds and removes people and devices. */
  ADMIN;

  public static Role named(String name) {
    return Stream.of(values())
        .filter(role -> role.label().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new Refused("role", "must be viewer, biologist or admin."));
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }
}
