package org.towerlog.ui.surveys;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;

/**
 * Some parts under a heading, with the things that can be done about them; the first is the main
 * one.
 */
public record Section(String heading, List<View> parts, List<Link> actions) implements View {
  public Section(String heading, List<View> parts) {
    this(heading, parts, List.of());
  }
}
