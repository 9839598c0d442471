package org.towerlog.ui.kit;

import java.util.Locale;

/** How much attention something asks for. Each tone has a sign as well as a colour. */
public enum Tone {
  PLAIN,
  GOOD,
  WARN,
  BAD;

  public String css() {
    return name().toLowerCase(Locale.ROOT);
  }
}
