package org.towerlog.ui.surveys;

import java.util.List;
import org.towerlog.ui.View;

/** A boat survey's counts, a row for each river mile, as they would be typed. */
public record MileRows(List<Mile> miles) implements View {
  public record Mile(String mile, String live, String dead) {}
}
