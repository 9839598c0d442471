package org.towerlog.app.features.sonar.pages;

import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.escapement.sonar.Split;
import org.towerlog.app.features.sonar.SonarUrls;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Pickers;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.estimates.Estimate;
import org.towerlog.store.site.Gear;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.FormField;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tabs;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.sonar.SonarHead;

/** The sonar's routes, and what its pages share. */
public final class SonarPages {
  private static final String ROOT = "/sites/{site}/sonar";
  private static final String RECORDING = ROOT + "/recordings/{date}/{station}/{id}";

  private SonarPages() {}

  public static void route(Routes routes) {
    routes.get(ROOT, CoverageRoute::show);
    routes.get(
        ROOT + "/lengths",
        "Lengths",
        (workspace, key) -> Split.usual(workspace, SonarLog.of(workspace, key.site(), key.year())),
        LengthsRoute::show);
    routes.get(ROOT + "/compare", CompareRoute::show);
    routes.get(ROOT + "/files", request -> request.redirect(Urls.page(request.site(), "import")));
    routes.get(ROOT + "/watch", WatchRoute::show);
    routes.add(HandlerType.POST, ROOT + "/watch", Access.ADMIN, WatchRoute::watch);
    routes.get(ROOT + "/setup", SetupRoute::show);
    routes.get(ROOT + "/mix", SetupRoute::showMix);
    routes.post(ROOT + "/station", SetupRoute::saveStation);
    routes.post(ROOT + "/plan", SetupRoute::savePlan);
    routes.get(ROOT + "/enter", RecordingRoute::showHour);
    routes.post(ROOT + "/enter", RecordingRoute::add);
    routes.get(RECORDING, RecordingRoute::show);
    routes.post(RECORDING, RecordingRoute::correct);
  }

  static SonarLog log(Request request) {
    return SonarLog.of(request.workspace(), request.site(), request.year());
  }

  static SonarHead head(Request request, SonarLog log, String current) {
    BiFunction<String, String, Link> tab =
        (label, path) ->
            new Link(label, SonarUrls.tab(log.site(), log.year(), path), path.equals(current));
    List<Link> tabs =
        new ArrayList<>(
            List.of(
                tab.apply("Coverage", ""),
                tab.apply("Lengths", "/lengths"),
                tab.apply("Setup", "/setup")));
    if (log.site().protocol().gear() != Gear.SONAR) {
      tabs.add(2, tab.apply("Tower against sonar", "/compare"));
    }
    if (WatchRoute.offered(request)) {
      tabs.add(tab.apply("Watch a folder", "/watch"));
    }
    return new SonarHead(
        log.year(),
        new Tabs("Sonar pages", tabs),
        Pickers.year(request.workspace(), log.site(), log.year()));
  }

  /**
   * With several stations none is chosen at first, so that files cannot go to the wrong one unseen.
   */
  static FormField stationField(Site site) {
    List<String> choices = new ArrayList<>(site.stations());
    if (choices.size() > 1) {
      choices.add(0, "");
    }
    return choices.isEmpty()
        ? FormField.of(FormField.Type.TEXT, "station", "Station", "")
        : FormField.choice("station", "Station", choices);
  }

  static List<Notice> notices(Tone tone, List<String> sentences) {
    return sentences.stream().map(text -> new Notice(tone, text)).toList();
  }

  /** "237 (SE 31)", or a dash where there is no estimate. */
  static String withSe(@Nullable Estimate estimate) {
    return estimate == null
        ? "–"
        : Words.fish(estimate.value()) + " (SE " + Words.fish(estimate.se()) + ")";
  }
}
