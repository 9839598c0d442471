package org.towerlog.store.site;

import java.util.List;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * How a site counts.
 *
 * @param periodMinutes the length of the count at the top of each hour
 * @param shifts the equal shifts in a day, from midnight
 * @param sections the parts of the river that are counted apart; empty when it is counted whole
 * @param usableClarity the worst clarity under which a count is used
 */
public record Protocol(int periodMinutes, int shifts, List<String> sections, int usableClarity) {
  public static final Protocol STANDARD = new Protocol(20, 3, List.of(), 3);

  public Protocol {
    Require.between("period", periodMinutes, 1, 60);
    Require.between("usable clarity", usableClarity, 1, 5);
    sections = Site.names("sections", sections, 6);
    if (!List.of(1, 2, 3, 4, 6).contains(shifts)) {
      throw new Refused("shifts", "must be 1, 2, 3, 4 or 6, not " + shifts + ".");
    }
  }

  /** The sections that each hour needs a count of. The whole river's name is empty. */
  public List<String> countedSections() {
    return sections.isEmpty() ? List.of("") : sections;
  }

  public int hoursPerShift() {
    return 24 / shifts;
  }
}
