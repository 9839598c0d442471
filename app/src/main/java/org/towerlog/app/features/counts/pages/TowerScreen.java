package org.towerlog.app.features.counts.pages;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.features.counts.CountWords;
import org.towerlog.app.platform.web.Json;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Crew;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.ui.counts.ClarityChoice;
import org.towerlog.ui.counts.TowerPage;

/** The technician's screen, and what its script asks for. */
public final class TowerScreen {
  /**
   * What the script needs to know.
   *
   * @param instant this computer's clock, in epoch milliseconds
   * @param offset the milliseconds that the site's zone adds
   * @param saved each recent count in words, by key
   * @param most each species' largest recent count
   */
  record State(
      String id,
      List<String> species,
      List<String> sections,
      int periodMinutes,
      int shiftHours,
      int usableClarity,
      long instant,
      long offset,
      Map<String, String> saved,
      Map<String, Integer> most) {}

  private TowerScreen() {}

  public static void addTo(Routes routes) {
    routes.get("/sites/{site}/count", TowerScreen::show);
    routes.get("/sites/{site}/count/state", request -> request.json(state(request)));
    routes.get("/sites/{site}/count/today", request -> request.fragment(Today.panel(request)));
  }

  private static void show(Request request) {
    Site site = request.site();
    Protocol protocol = site.protocol();
    request.page(
        "Count",
        new TowerPage(
            Urls.site(site),
            state(request),
            Crew.names(request.workspace(), site),
            site.species(),
            protocol.periodMinutes(),
            new ClarityChoice(null, protocol.usableClarity())));
  }

  private static String state(Request request) {
    Workspace workspace = request.workspace();
    Site site = request.site();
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
            site.species(),
            protocol.countedSections(),
            protocol.periodMinutes(),
            protocol.hoursPerShift(),
            protocol.usableClarity(),
            now.toEpochMilli(),
            site.zone().getRules().getOffset(now).getTotalSeconds() * 1000L,
            saved,
            most));
  }
}
