package org.towerlog.store.site;

import java.util.Locale;

/** What a site's hourly counts are made with. A tower may have a sonar beside it. */
public enum Gear {
  TOWER,
  SONAR,
  WEIR,
  VIDEO;

  /** The name in commands and reports, such as {@code weir}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }
}
