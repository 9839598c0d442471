package org.towerlog.app.features.sites;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.towerlog.app.escapement.ProtocolWords;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.store.Address;
import org.towerlog.store.Author;
import org.towerlog.store.Edit;
import org.towerlog.store.Records;
import org.towerlog.store.Revision;
import org.towerlog.store.Stored;
import org.towerlog.store.site.SeasonGoal;
import org.towerlog.store.site.SeasonProtocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.Timeline;
import org.towerlog.store.site.TimelineEdit;
import org.towerlog.store.tower.Count;

/**
 * Release 0.1.0 knows one protocol and one set of goals, in the site's own record. When a change to
 * those arrives from it, they are taken to hold from the season that was being counted, or was
 * next. What a site's record went through before it first came here is left as it is.
 */
public final class OlderReleases {
  private static final String REASON =
      "Changed with a release that keeps one protocol for all seasons";

  private final Workspace workspace;
  private final Supplier<List<Stored<Site>>> sites;
  private List<Stored<Site>> known;

  /** Notes the sites as they are before an exchange. */
  public OlderReleases(Workspace workspace) {
    this(workspace, () -> workspace.store().atEverySite(Site.KIND));
  }

  /** For an exchange that can reach only these sites, so that a large office does not slow it. */
  public OlderReleases(Workspace workspace, List<String> ids) {
    this(
        workspace,
        () ->
            ids.stream()
                .flatMap(id -> workspace.store().find(Site.KIND, id, Site.KEY).stream())
                .toList());
  }

  private OlderReleases(Workspace workspace, Supplier<List<Stored<Site>>> sites) {
    this.workspace = workspace;
    this.sites = sites;
    this.known = sites.get();
  }

  /** Runs an exchange, and then {@link #settle}s, whether or not it was cut off. */
  public <T> T after(Supplier<T> exchange) {
    try {
      return exchange.get();
    } finally {
      settle();
    }
  }

  /** Keeps what has arrived since from altering earlier seasons. */
  public void settle() {
    Map<String, String> versions = new HashMap<>();
    List<Stored<Site>> now = sites.get();
    now.forEach(site -> versions.put(site.site(), site.version()));
    for (Stored<Site> site : known) {
      if (versions.containsKey(site.site())) {
        if (!site.version().equals(versions.get(site.site()))) {
          adoptSince(workspace, site);
        }
        keepCurrent(workspace, site.site());
      }
    }
    known = now;
  }

  private static void adoptSince(Workspace workspace, Stored<Site> known) {
    List<Revision> history = history(workspace.store(), known.site(), Site.KIND.name(), Site.KEY);
    Map<String, Revision> byId = new HashMap<>();
    history.forEach(revision -> byId.put(revision.id(), revision));
    List<String> seen = new ArrayList<>(List.of(known.version().split("-")));
    List<Revision> arrived = new ArrayList<>();
    for (Revision revision : history) {
      if (seen.contains(revision.id())) {
        seen.addAll(revision.parents());
      } else if (revision.parents().size() == 1) {
        arrived.add(revision);
      }
    }
    Collections.reverse(arrived);
    for (Revision revision : arrived) {
      Revision parent = byId.get(revision.parents().get(0));
      if (revision.body() != null && parent != null && parent.body() != null) {
        Site from = Site.KIND.decode(parent.body());
        Site to = Site.KIND.decode(revision.body());
        if (!sameProtocolAndGoals(from, to)) {
          workspace
              .store()
              .edit(
                  Author.typed(revision.author().name(), REASON),
                  edit -> adopt(workspace, edit, revision, from, to));
        }
      }
    }
  }

  private static int adopt(Workspace workspace, Edit edit, Revision revision, Site from, Site to) {
    TimelineEdit timeline = CountingSeason.edit(workspace, edit, to);
    Site before = timeline.site();
    LocalDate made = LocalDate.ofInstant(revision.madeAt(), to.zone());
    if (madeWithTheTimeline(edit, revision, to) || copiesTheTimeline(edit, from, to, made)) {
      return 0;
    }
    timeline.adopt(from, to, firstSeason(workspace, edit, before, revision.madeAt()));
    Site first = before.withProtocolAndGoals(from);
    return SeasonEffects.reopen(edit, first, timeline.site());
  }

  /**
   * The season that was being counted when a change was made, or else the one after the last that
   * had been entered by then: sheets that are typed in later go by the new protocol there too.
   */
  private static int firstSeason(Workspace workspace, Records records, Site site, Instant made) {
    int counting =
        CountingSeason.on(workspace, records, site, LocalDate.ofInstant(made, site.zone()));
    int first = Timeline.START;
    for (int year : Years.known(workspace, site)) {
      first = enteredAfter(records, site, year, made) ? first : year + 1;
    }
    for (int year : site.timeline().years().headSet(counting + 1)) {
      first = Math.max(first, year);
    }
    return Math.min(first, counting);
  }

  private static boolean enteredAfter(Records records, Site site, int year, Instant made) {
    return records
        .firstDate(Count.KIND, site.id(), site.firstDay(year))
        .filter(date -> site.seasonOf(date) == year)
        .map(date -> records.in(Count.KIND, site.id(), date.toString()).get(0).value().key())
        .filter(
            key ->
                history(records, site.id(), Count.KIND.name(), key).stream()
                    .allMatch(count -> count.madeAt().isAfter(made)))
        .isPresent();
  }

  /** A later release writes both in one edit, and so does its undo. */
  private static boolean madeWithTheTimeline(Records records, Revision revision, Site site) {
    String start = Integer.toString(Timeline.START);
    return Stream.concat(
            history(records, site.id(), SeasonProtocol.KIND.name(), start).stream(),
            site.species().stream()
                .map(species -> new SeasonGoal(Timeline.START, species, null).key())
                .flatMap(key -> history(records, site.id(), SeasonGoal.KIND.name(), key).stream()))
        .anyMatch(
            other ->
                other.madeAt().equals(revision.madeAt())
                    && other.device().equals(revision.device()));
  }

  /** Whether the timeline, laid over the earlier values, gives the later ones about then. */
  private static boolean copiesTheTimeline(Records records, Site from, Site to, LocalDate made) {
    Site timed = from.withTimeline(records);
    int year = to.seasonOf(made);
    return sameProtocolAndGoals(timed.in(year), to) || sameProtocolAndGoals(timed.in(year + 1), to);
  }

  /** What was set for a later season reaches the site's own record when that season is next. */
  private static void keepCurrent(Workspace workspace, String id) {
    Stored<Site> stored = workspace.store().find(Site.KIND, id, Site.KEY).orElseThrow();
    Site site = stored.value().withTimeline(workspace.store());
    if (stored.inConflict() || site.timeline().equals(Timeline.NONE)) {
      return;
    }
    int year = CountingSeason.on(workspace, workspace.store(), site, workspace.today(site));
    if (!sameProtocolAndGoals(site, site.in(year))) {
      workspace
          .store()
          .edit(
              Author.typed(
                  "Towerlog", "The protocol and goals of " + year + ", for older releases"),
              edit ->
                  edit.put(
                      Site.KIND,
                      id,
                      edit.find(Site.KIND, id, Site.KEY)
                          .orElseThrow()
                          .value()
                          .withTimeline(edit)
                          .in(year)));
    }
  }

  /** Asks the lead to look at a protocol that was taken over lately, or for this season. */
  static List<Finding> findings(Workspace workspace, Site site, int year) {
    List<Finding> findings = new ArrayList<>();
    for (int from : site.timeline().years().headSet(year + 2)) {
      String changes =
          String.join(
              "; ", ProtocolWords.changes(site.in(from - 1).protocol(), site.in(from).protocol()));
      Optional<Revision> made =
          history(workspace.store(), site.id(), SeasonProtocol.KIND.name(), Integer.toString(from))
              .stream()
              .findFirst()
              .filter(
                  revision ->
                      revision.body() != null
                          && Objects.equals(revision.author().reason(), REASON));
      if (made.isPresent()
          && year
              <= Math.max(
                  from, site.seasonOf(LocalDate.ofInstant(made.get().madeAt(), site.zone())))) {
        LocalDate date = LocalDate.ofInstant(made.get().madeAt(), site.zone());
        findings.add(
            new Finding(
                site.seasonOf(date) == year ? date : site.firstDay(year),
                "older-release",
                from + changes,
                "%s changed the protocol with an older Towerlog: %s. Here that holds from %s on, but that computer applies it to every season until it is upgraded. If earlier seasons were meant too, correct them in Settings."
                    .formatted(made.get().author().name(), changes, from),
                Urls.page(site, "settings")));
      }
    }
    return findings;
  }

  private static boolean sameProtocolAndGoals(Site a, Site b) {
    return a.goals().equals(b.goals())
        && a.protocol().basicParts().equals(b.protocol().basicParts());
  }

  private static List<Revision> history(Records records, String site, String kind, String key) {
    return records.history(new Address(site, kind, key)).newestFirst();
  }
}
