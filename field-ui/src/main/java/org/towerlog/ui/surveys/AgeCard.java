package org.towerlog.ui.surveys;

import java.util.List;
import org.towerlog.ui.View;

/** The fish of one scale card, with a box for each one's age. */
public record AgeCard(String action, String card, List<Scale> scales) implements View {

  /**
   * One position.
   *
   * @param fish its sex and length
   * @param version of the reading that stands, or empty
   */
  public record Scale(int position, String fish, String age, String version) {}
}
