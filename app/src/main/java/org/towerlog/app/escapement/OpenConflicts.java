package org.towerlog.app.escapement;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.store.Address;
import org.towerlog.store.Records;
import org.towerlog.store.Refused;
import org.towerlog.store.site.SeasonGoal;
import org.towerlog.store.site.SeasonPlan;
import org.towerlog.store.site.SeasonProtocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SonarPlan;
import org.towerlog.store.sonar.SonarStation;
import org.towerlog.store.tower.Count;
import org.towerlog.ui.Words;

/**
 * The unresolved conflicts that some days' figures rest on. Until they are resolved, those figures
 * use one side's values, which may be the wrong ones.
 *
 * @param dated how many are in the days' own records
 * @param settings how many are in settings that hold for all of the days
 */
public record OpenConflicts(int dated, int settings) {
  private static final Set<String> SETTINGS =
      Set.of(
          Site.KIND.name(),
          SeasonProtocol.KIND.name(),
          SeasonGoal.KIND.name(),
          SeasonPlan.KIND.name(),
          SonarPlan.KIND.name(),
          SonarStation.KIND.name());

  public static OpenConflicts between(Records records, Site site, LocalDate first, LocalDate last) {
    int dated = 0;
    int settings = 0;
    for (Address record : records.conflicts(site.id())) {
      String period = Objects.requireNonNull(records.history(record).current()).period();
      if (period.contains("-")) {
        LocalDate date = countDay(site, record, LocalDate.parse(period));
        dated += date.isBefore(first) || date.isAfter(last) ? 0 : 1;
      } else if (SETTINGS.contains(record.kind())) {
        settings += period.isEmpty() || Integer.parseInt(period) == site.seasonOf(first) ? 1 : 0;
      }
    }
    return new OpenConflicts(dated, settings);
  }

  /** A count's key has its hour, which may lie in the next count day. */
  private static LocalDate countDay(Site site, Address record, LocalDate date) {
    return record.kind().equals(Count.KIND.name())
        ? site.dayOf(date, Integer.parseInt(record.key().split("/", -1)[1]))
        : date;
  }

  public static OpenConflicts of(Records records, SeasonKey key) {
    return between(
        records, key.site(), key.site().firstDay(key.year()), key.site().lastDay(key.year()));
  }

  /** Refuses to let a day be signed off. Call it inside the edit that signs. */
  public static void requireNone(Records records, Site site, LocalDate date) {
    OpenConflicts open = between(records, site, date, date);
    if (open.count() > 0) {
      throw new Refused(
          "%s cannot be signed off while two computers disagree about %s. Resolve the conflict first."
              .formatted(Words.day(date), open.dated > 0 ? "its records" : "the site's settings"));
    }
  }

  public int count() {
    return dated + settings;
  }

  /** What must be read with the figures, if there is any conflict. */
  public Optional<String> warning() {
    return count() == 0
        ? Optional.empty()
        : Optional.of(
            "These figures rest on %s%s, and may change."
                .formatted(
                    Words.count(count(), "open conflict"),
                    settings > 0 ? ", including the site's settings" : ""));
  }
}
