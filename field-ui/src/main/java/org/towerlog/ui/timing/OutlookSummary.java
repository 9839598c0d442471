package org.towerlog.ui.timing;

import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Notice;

/**
 * The outlook's headline.
 *
 * @param goal the goal range in words
 * @param chances empty when the species has no goal
 */
public record OutlookSummary(
    List<Figure> figures, String goal, List<Chance> chances, List<Notice> notices) implements View {
  /** The chance of one way of ending, in words and as the length of its bar. */
  public record Chance(String label, String text, int percent) {}
}
