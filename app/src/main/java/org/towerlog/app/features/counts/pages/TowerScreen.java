package org.towerlog.app.features.counts.pages;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.features.counts.CountWords;
import org.towerlog.app.platform.web.Json;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Crew;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Fingerprint;
import org.towerlog.store.Records;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Gear;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.ui.Asset;
import org.towerlog.ui.counts.ClarityChoice;
import org.towerlog.ui.counts.TowerPage;

/** The technician's screen, and what its script asks for. */
public final class TowerScreen {
  /**
   * What the script needs to know.
   *
   * @param page changes when a page that the browser has kept is out of date
   * @param keys each fish key's mark, such as {@code chinook.up}
   * @param hours the counting hours
   * @param instant this computer's clock, in epoch milliseconds; null in a page that is to be kept
   * @param offset the milliseconds that the site's zone adds
   * @param last the latest hour that has a count, on the site's clock
   * @param saved each recent count in words, by key
   * @param most each species' largest recent count
   */
  record State(
      String id,
      String page,
      List<String> species,
      Map<String, String> keys,
      List<String> sections,
      List<Integer> hours,
      int dayStart,
      int periodMinutes,
      int shiftHours,
      boolean asksClarity,
      int usableClarity,
      @Nullable Long instant,
      long offset,
      @Nullable Long last,
      Map<String, String> saved,
      Map<String, Integer> most) {}

  private TowerScreen() {}

  public static void addTo(Routes routes) {
    routes.get("/sites/{site}/count", TowerScreen::show);
    routes.get("/sites/{site}/count/state", request -> request.json(state(request)));
    routes.get("/sites/{site}/count/today", request -> request.fragment(Today.panel(request)));
    routes.post("/sites/{site}/count/notes", Handover::leave);
  }

  /** The site as it counts now, whatever day the request asks about. */
  private static Site site(Request request) {
    return request.workspace().site(request.site().id());
  }

  private static void show(Request request) {
    Site site = site(request);
    Protocol protocol = site.protocol();
    request.keepablePage(
        "Count",
        new TowerPage(
            Urls.site(site),
            state(request),
            Crew.names(request.workspace(), site),
            site.species(),
            protocol.periodMinutes(),
            protocol.asksClarity() ? new ClarityChoice(null, protocol.usableClarity()) : null,
            protocol.gear() == Gear.SONAR));
  }

  private static String state(Request request) {
    Workspace workspace = request.workspace();
    Site site = site(request);
    Map<String, String> saved = new TreeMap<>();
    Map<String, Integer> most = new TreeMap<>();
    LocalDate today = workspace.today(site);
    for (LocalDate date :
        new HashSet<>(
            List.of(
                today, Objects.requireNonNullElse(request.query().optionalDate("date"), today)))) {
      TowerLog log = TowerLog.between(workspace.store(), site, date.minusDays(1), date.plusDays(1));
      for (Stored<Count> count :
          log.dates().stream().flatMap(day -> log.on(day).stream()).toList()) {
        Count value = count.value();
        saved.put(
            value.key(), CountWords.summary(value) + (log.usable(value) ? "" : " (not used)"));
        value
            .fish()
            .forEach(
                (species, fish) ->
                    most.merge(species, Math.max(fish.up(), fish.down()), Math::max));
      }
    }
    Instant now = workspace.clock().instant();
    Protocol protocol = site.protocol();
    return Json.write(
        new State(
            site.id(),
            edition(workspace, site),
            site.species(),
            TowerPage.keys(site.species()),
            protocol.countedSections(),
            IntStream.range(0, 24).filter(protocol::counts).boxed().toList(),
            protocol.dayStart(),
            protocol.periodMinutes(),
            protocol.hoursPerShift(),
            protocol.asksClarity(),
            protocol.usableClarity(),
            request.isToKeep() ? null : now.toEpochMilli(),
            site.zone().getRules().getOffset(now).getTotalSeconds() * 1000L,
            lastHour(workspace.store(), site),
            saved,
            most));
  }

  private static String edition(Workspace workspace, Site site) {
    return Fingerprint.of(
        8,
        Stream.of(
                Asset.version(),
                workspace.sites().stream().map(Site::name).toList(),
                site.species(),
                site.protocol().periodMinutes(),
                site.protocol().usableClarity(),
                site.protocol().gear(),
                Crew.names(workspace, site))
            .map(Object::toString)
            .toList());
  }

  private static @Nullable Long lastHour(Records records, Site site) {
    return records.periods(Count.KIND, site.id()).stream()
        .max(Comparator.naturalOrder())
        .flatMap(
            date ->
                records.in(Count.KIND, site.id(), date).stream()
                    .map(count -> count.value().date().atTime(count.value().hour(), 0))
                    .max(Comparator.naturalOrder()))
        .map(hour -> hour.toInstant(ZoneOffset.UTC).toEpochMilli())
        .orElse(null);
  }
}
