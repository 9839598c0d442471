package org.towerlog.ui.counts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/**
 * The technician's screen.
 *
 * @param base the address of the site's pages
 * @param state JSON for the page's script
 * @param clarity null where it is not asked for
 * @param sonar whether the site counts with a sonar alone
 */
public record TowerPage(
    String base,
    String state,
    List<String> crew,
    List<String> species,
    int periodMinutes,
    @Nullable ClarityChoice clarity,
    boolean sonar)
    implements View {
  /** The first two species get the keys with bumps. N, T and U are taken. */
  private static final String UP_KEYS = "FJDKSLGH";

  private static final String DOWN_KEYS = "VMC,X.BY";

  /** The key of the species at this place in the site's list. */
  public static String key(int place, String direction) {
    return String.valueOf((direction.equals("up") ? UP_KEYS : DOWN_KEYS).charAt(place));
  }

  /** Each key's mark, such as {@code chinook.up}. */
  public static Map<String, String> keys(List<String> species) {
    Map<String, String> keys = new LinkedHashMap<>();
    for (int place = 0; place < species.size(); place++) {
      for (String direction : List.of("up", "down")) {
        keys.put(key(place, direction), species.get(place) + "." + direction);
      }
    }
    return keys;
  }
}
