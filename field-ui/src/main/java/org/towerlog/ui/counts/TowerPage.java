package org.towerlog.ui.counts;

import java.util.List;
import org.towerlog.ui.View;

/**
 * The technician's screen.
 *
 * @param base the address of the site's pages
 * @param state JSON for the page's script
 */
public record TowerPage(
    String base,
    String state,
    List<String> crew,
    List<String> species,
    int periodMinutes,
    ClarityChoice clarity)
    implements View {
  /** The first two species get the keys with bumps, and each down key lies below its up key. */
  private static final String UP_KEYS = "FJDKSLGH";

  private static final String DOWN_KEYS = "VMC,X.BN";

  public String key(String fish, String direction) {
    return String.valueOf(
        (direction.equals("up") ? UP_KEYS : DOWN_KEYS).charAt(species.indexOf(fish)));
  }
}
