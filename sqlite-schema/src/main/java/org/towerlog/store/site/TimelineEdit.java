package org.towerlog.store.site;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.Stored;

/**
 * Sets a site's protocol or goals from a season on. The first change also records what held before
 * it. The site's own record is kept at the values of the season being counted, since release 0.1.0
 * counts by those.
 */
public final class TimelineEdit {
  private final Edit edit;
  private final String id;
  private final int counting;

  /**
   * Starts on a site.
   *
   * @param counting the season that is being counted, or else the next to be
   */
  public TimelineEdit(Edit edit, String site, int counting) {
    this.edit = edit;
    this.id = site;
    this.counting = counting;
  }

  /** The site as it now stands, with its timeline. */
  public Site site() {
    return stored().withTimeline(edit);
  }

  /** Sets these parts from their season on, each until a later season that sets it. */
  public void set(SeasonProtocol parts) {
    Site site = site();
    int year = parts.fromYear();
    Protocol after = parts.applyTo(site.in(year).protocol());
    if (!after.equals(site.in(year).protocol())) {
      keepFirst(site.in(Timeline.START).protocol());
      put(year, after);
      copyToSite();
    }
  }

  /** Sets a goal from its season on, until a later season that sets one. */
  public void set(SeasonGoal goal) {
    Site site = site();
    String species = site.requireSpecies(goal.species());
    if (!Objects.equals(goal.goal(), site.in(goal.fromYear()).goals().get(species))) {
      keepFirst(species, site.in(Timeline.START).goals().get(species));
      put(new SeasonGoal(goal.fromYear(), species, goal.goal()));
      copyToSite();
    }
  }

  /**
   * Takes a change to the site's own record, by a release that knows no seasons, as holding from a
   * season on. The site's record is left as that release wrote it.
   */
  public void adopt(Site before, Site after, int fromYear) {
    SeasonProtocol parts = SeasonProtocol.between(fromYear, before.protocol(), after.protocol());
    if (!parts.setsNothing()) {
      keepFirst(before.protocol());
      put(fromYear, parts.applyTo(site().in(fromYear).protocol()));
    }
    for (String species : after.species()) {
      if (!Objects.equals(before.goals().get(species), after.goals().get(species))) {
        keepFirst(species, before.goals().get(species));
        put(new SeasonGoal(fromYear, species, after.goals().get(species)));
      }
    }
  }

  private void keepFirst(Protocol protocol) {
    SeasonProtocol first = SeasonProtocol.whole(Timeline.START, protocol);
    if (edit.find(SeasonProtocol.KIND, id, first.key()).isEmpty()) {
      edit.put(SeasonProtocol.KIND, id, first);
    }
  }

  private void keepFirst(String species, @Nullable Goal goal) {
    SeasonGoal first = new SeasonGoal(Timeline.START, species, goal);
    if (edit.find(SeasonGoal.KIND, id, first.key()).isEmpty()) {
      edit.put(SeasonGoal.KIND, id, first);
    }
  }

  /** A season that no longer differs from the one before it needs no record. */
  private void put(int year, Protocol protocol) {
    SeasonProtocol parts =
        year == Timeline.START
            ? SeasonProtocol.whole(year, protocol)
            : SeasonProtocol.between(year, site().in(year - 1).protocol(), protocol);
    if (parts.setsNothing()) {
      edit.find(SeasonProtocol.KIND, id, parts.key())
          .ifPresent(old -> edit.delete(SeasonProtocol.KIND, old));
    } else {
      edit.put(SeasonProtocol.KIND, id, parts);
    }
  }

  private void put(SeasonGoal goal) {
    Goal earlier = site().in(goal.fromYear() - 1).goals().get(goal.species());
    if (goal.fromYear() > Timeline.START && Objects.equals(earlier, goal.goal())) {
      edit.find(SeasonGoal.KIND, id, goal.key())
          .ifPresent(old -> edit.delete(SeasonGoal.KIND, old));
    } else {
      edit.put(SeasonGoal.KIND, id, goal);
    }
  }

  private void copyToSite() {
    edit.put(Site.KIND, id, site().in(counting));
  }

  private Site stored() {
    return edit.find(Site.KIND, id, Site.KEY)
        .map(Stored::value)
        .orElseThrow(() -> new Refused("There is no site '" + id + "'."));
  }
}
