package org.towerlog.ui.kit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;

/**
 * One topic.
 *
 * @param id where links to it lead, or null
 * @param text what it shows and how that was reached; may be empty
 * @param actions what can be done about it; the first is the main one
 * @param downloads its tables as CSV
 */
public record Card(
    @Nullable String id,
    String heading,
    String text,
    List<View> parts,
    List<Link> actions,
    List<Link> downloads)
    implements View {
  public Card(String heading, List<View> parts) {
    this(heading, parts, List.of());
  }

  public Card(String heading, List<View> parts, List<Link> actions) {
    this(null, heading, "", parts, actions, List.of());
  }

  public Card(String id, String heading, String text, List<View> parts, List<Link> downloads) {
    this(id, heading, text, parts, List.of(), downloads);
  }
}
