package org.towerlog.ui.counts;

import java.time.LocalDate;
import java.util.List;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;

/** The river and the weather on one day, by shift. */
public record ConditionsPage(LocalDate date, String action, Link back, List<Shift> shifts)
    implements View {
  /** One shift's readings; each is empty when there is none. */
  public record Shift(
      int number, String hours, String version, String level, String temperature, String weather) {}
}
