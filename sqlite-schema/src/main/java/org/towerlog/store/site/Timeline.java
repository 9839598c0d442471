package org.towerlog.store.site;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.towerlog.store.Records;
import org.towerlog.store.Stored;

/**
 * A site's protocols and goals, season by season. Where it sets nothing, the site's own record
 * holds for every season.
 *
 * @param protocols in order of year
 * @param goals in order of year
 */
public record Timeline(List<SeasonProtocol> protocols, List<SeasonGoal> goals) {
  /** Stands for the site's first season, whichever that turns out to be. */
  public static final int START = 1900;

  public static final Timeline NONE = new Timeline(List.of(), List.of());

  public Timeline {
    protocols = List.copyOf(protocols);
    goals = List.copyOf(goals);
  }

  public static Timeline read(Records records, String site) {
    return new Timeline(
        records.all(SeasonProtocol.KIND, site).stream().map(Stored::value).toList(),
        records.all(SeasonGoal.KIND, site).stream().map(Stored::value).toList());
  }

  /** The seasons after the first from which something is set. */
  public SortedSet<Integer> years() {
    SortedSet<Integer> years = new TreeSet<>();
    protocols.forEach(protocol -> years.add(protocol.fromYear()));
    goals.forEach(goal -> years.add(goal.fromYear()));
    years.remove(START);
    return years;
  }

  Protocol protocol(int year, Protocol otherwise) {
    Protocol protocol = otherwise;
    for (SeasonProtocol set : protocols) {
      if (set.fromYear() <= Math.max(year, START)) {
        protocol = set.applyTo(protocol);
      }
    }
    return protocol;
  }

  /** As {@code protocol(year, ...).dayStart()}, but quick enough to ask of every count. */
  int dayStart(int year, int otherwise) {
    int start = otherwise;
    for (SeasonProtocol set : protocols) {
      if (set.dayStart() != null && set.fromYear() <= Math.max(year, START)) {
        start = set.dayStart();
      }
    }
    return start;
  }

  Map<String, Goal> goals(int year, Map<String, Goal> otherwise) {
    Map<String, Goal> found = new TreeMap<>(otherwise);
    for (SeasonGoal set : goals) {
      if (set.fromYear() <= Math.max(year, START)) {
        found.compute(set.species(), (species, before) -> set.goal());
      }
    }
    return found;
  }
}
