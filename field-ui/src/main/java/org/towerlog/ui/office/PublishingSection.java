package org.towerlog.ui.office;

import java.util.List;
import org.towerlog.ui.View;

/** The rivers that have a public page, and those that could. */
public record PublishingSection(List<River> published, List<River> others) implements View {
  /** One river. */
  public record River(String id, String name) {}
}
