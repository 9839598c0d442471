package org.towerlog.app.features.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.towerlog.app.escapement.ProtocolWords;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.store.Author;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.StaleEdit;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.SeasonGoal;
import org.towerlog.store.site.SeasonProtocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.TimelineEdit;

/**
 * A change to a site, for the command and the pages alike.
 *
 * @param before the site as its author saw it
 * @param details the name, species and the like that it is to have in every season
 * @param fromYear the first season of the protocol and the goals
 */
record SiteUpdate(
    Site before, Site details, int fromYear, Protocol protocol, List<SeasonGoal> goals) {
  SiteUpdate {
    Site then = before.in(fromYear);
    before = then;
    goals =
        goals.stream()
            .map(
                goal ->
                    new SeasonGoal(fromYear, details.requireSpecies(goal.species()), goal.goal()))
            .filter(goal -> !Objects.equals(goal.goal(), then.goals().get(goal.species())))
            .toList();
  }

  /** What is being set, in sentences. */
  List<String> inWords() {
    List<String> changes = new ArrayList<>(ProtocolWords.changes(before.protocol(), protocol));
    goals.forEach(goal -> changes.add(ProtocolWords.change(before, goal)));
    if (changes.isEmpty()) {
      return List.of(
          before.withDetails(details).equals(before) ? "Nothing changes." : "The site is saved.");
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(ProtocolWords.from(fromYear) + ": " + String.join("; ", changes) + ".");
    before.timeline().years().tailSet(fromYear + 1).stream()
        .findFirst()
        .ifPresent(year -> sentences.add("What was set from " + year + " on still holds."));
    return sentences;
  }

  /** A sister is usually counted on another laptop, so a mistyped one cannot be refused. */
  Optional<String> doubtOfSister(Workspace workspace) {
    return Optional.ofNullable(details.sister())
        .filter(sister -> !sister.equals(before.sister()) && workspace.findSite(sister).isEmpty())
        .map(
            sister ->
                "There is no site '%s' on this computer. If the office has one by exactly that short name, its figures come with a sync, once an admin allows it."
                    .formatted(sister));
  }

  /** What this does to seasons that have been counted, in sentences; empty if it touches none. */
  List<String> effects(Workspace workspace) {
    Site after =
        workspace.store().rehearse(Author.typed("Preview", null), edit -> apply(workspace, edit));
    return SeasonEffects.of(workspace, before, after);
  }

  /** Stores the change, and reopens the signed days of each season whose protocol it changes. */
  void store(Workspace workspace, Author author) {
    workspace
        .store()
        .edit(
            author,
            edit -> {
              edit.name(what());
              return SeasonEffects.reopen(edit, before, apply(workspace, edit));
            });
  }

  private String what() {
    boolean bySeason = !goals.isEmpty() || !protocol.equals(before.protocol());
    return bySeason
        ? "Set the protocol or goals " + ProtocolWords.from(fromYear).toLowerCase(Locale.ROOT)
        : "Changed the site's settings";
  }

  private Site apply(Workspace workspace, Edit edit) {
    TimelineEdit timeline = CountingSeason.edit(workspace, edit, before);
    Site now = timeline.site();
    if (!now.in(fromYear).equals(before)) {
      throw new StaleEdit(
          "The site was changed meanwhile. Nothing was saved; look at it again first.");
    }
    if (!details.species().containsAll(now.species()) && !Years.counted(workspace, now).isEmpty()) {
      throw new Refused("species", "cannot be taken away once there are counts.");
    }
    edit.put(Site.KIND, now.id(), now.withDetails(details));
    timeline.set(SeasonProtocol.between(fromYear, before.protocol(), protocol));
    goals.forEach(timeline::set);
    return timeline.site();
  }
}
