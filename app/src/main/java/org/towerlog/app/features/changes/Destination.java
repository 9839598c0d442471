package org.towerlog.app.features.changes;

import java.time.LocalDateTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.towerlog.app.platform.changes.Shift;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;

/** Checks that moved counts will be used where they arrive, and mean there what they meant. */
final class Destination {
  private final Site from;
  private final Site to;
  private final Shift shift;
  private final Set<String> doubts = new LinkedHashSet<>();

  Destination(Site from, Site to, Shift shift) {
    this.from = from;
    this.to = to;
    this.shift = shift;
  }

  /** Refuses a count whose fish no estimate would see. */
  void check(Count count) {
    LocalDateTime time = count.date().atTime(count.hour(), 0);
    LocalDateTime arrival = shift.apply(time);
    Protocol was = from.on(from.dayOf(time)).protocol();
    Protocol will = to.on(to.dayOf(arrival)).protocol();
    count
        .fish()
        .forEach(
            (species, fish) -> {
              if (from.species().contains(species)
                  && !to.species().contains(species)
                  && fish.up() + fish.down() > 0) {
                throw new Refused(
                    "Nothing was moved, because %s does not count %s. Add that species in its settings, or correct the name with 'towerlog site rename-species'."
                        .formatted(to.id(), species));
              }
            });
    if (was.countedSections().contains(count.section())
        && !will.countedSections().contains(count.section())) {
      throw new Refused(
          "Nothing was moved, because these counts are of %s, and in %d %s counts %s."
              .formatted(
                  count.section().isEmpty() ? "the whole river" : "the section " + count.section(),
                  arrival.getYear(),
                  to.id(),
                  will.sections().isEmpty()
                      ? "the river whole"
                      : String.join(", ", will.sections())));
    }
    if (count.minutes() == null && was.periodMinutes() != will.periodMinutes()) {
      doubts.add(
          "Counts of a full period were taken as %d minutes, and will be taken as %d."
              .formatted(was.periodMinutes(), will.periodMinutes()));
    }
    if (!from.zone().equals(to.zone())) {
      doubts.add("The two sites' time zones differ. Dates and hours stay as they are written.");
    }
  }

  List<String> doubts() {
    return List.copyOf(doubts);
  }
}
