package org.towerlog.store.site;

import java.util.Locale;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/** Someone whose name is offered on the site's screens. */
public record CrewMember(String name) implements Entry {
  public static final Kind<CrewMember> KIND = new Kind<>("crew", CrewMember.class);

  public CrewMember {
    name = Require.text("name", name, Require.NAME);
  }

  @Override
  public String key() {
    return name.toLowerCase(Locale.ROOT);
  }

  @Override
  public String period() {
    return "";
  }
}
