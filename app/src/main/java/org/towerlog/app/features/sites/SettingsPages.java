package org.towerlog.app.features.sites;

import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.towerlog.app.escapement.ProtocolWords;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.Crew;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.store.site.CrewMember;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.Timeline;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.sites.SettingsPage;

/** A site's settings and crew. */
final class SettingsPages {
  private SettingsPages() {}

  static void addTo(Routes routes) {
    routes.add(HandlerType.GET, "/sites/{site}/settings", Access.WRITE, SettingsPages::show);
    routes.post("/sites/{site}/settings", SettingsPages::saveSite);
    routes.post("/sites/{site}/settings/crew", SettingsPages::saveCrew);
  }

  private static void show(Request request) {
    Workspace workspace = request.workspace();
    Site site = request.site();
    int year = firstUncounted(workspace, site);
    SortedSet<Integer> years = new TreeSet<>(Comparator.<Integer>reverseOrder());
    years.addAll(Years.known(workspace, site));
    years.addAll(site.timeline().years());
    request.page(
        "Settings",
        new SettingsPage(
            Urls.page(site, "settings"),
            SiteForm.version(site),
            SiteForm.fields(workspace, site),
            "Protocol and goals" + (year == Timeline.START ? "" : ", from " + year + " on"),
            ProtocolForm.fields(site.in(year).protocol(), site.in(year).goals()),
            List.copyOf(years),
            seasons(site),
            LeadPin.field(request),
            Crew.names(workspace, site),
            workspace.collect(feature -> feature.settingsPanels(request, site))));
  }

  /**
   * The season from which this page's protocol holds. It never touches one that has counts or daily
   * totals.
   */
  private static int firstUncounted(Workspace workspace, Site site) {
    List<Integer> counted = Years.known(workspace, site);
    if (counted.isEmpty() && site.timeline().years().isEmpty()) {
      return Timeline.START;
    }
    int present = site.seasonOf(workspace.today(site));
    return counted.isEmpty() ? present : Math.max(present, counted.get(counted.size() - 1) + 1);
  }

  private static DataTable seasons(Site site) {
    List<Integer> years = new ArrayList<>(site.timeline().years());
    years.add(0, Timeline.START);
    return DataTable.of("What has held from each season on", years)
        .text("From", year -> year == Timeline.START ? "The start" : year.toString())
        .text("Protocol", year -> ProtocolWords.summary(site.in(year).protocol()))
        .text(
            "Goals",
            year ->
                site.in(year).goals().entrySet().stream()
                    .map(
                        goal ->
                            Words.name(goal.getKey()) + " " + ProtocolWords.goal(goal.getValue()))
                    .collect(Collectors.joining("; ")))
        .build();
  }

  /** Once a site has counts, only its lead may change it. */
  static void requireLead(Request request, Site site) {
    if (!Years.counted(request.workspace(), site).isEmpty()) {
      LeadPin.require(request);
    }
  }

  private static void saveSite(Request request) {
    Workspace workspace = request.workspace();
    Values form = request.form();
    Site site = request.site();
    SiteForm.requireCurrent(form, site);
    Site details = SiteForm.read(workspace, site.id(), form, Map.of(), site.protocol());
    SiteUpdate update = ProtocolForm.update(form, site, details, firstUncounted(workspace, site));
    requireLead(request, site);
    update.store(workspace, request.author());
    String doubt = update.doubtOfSister(workspace).map(text -> " " + text).orElse("");
    request.done(String.join(" ", update.inWords()) + doubt, Urls.page(site, "settings"));
  }

  private static void saveCrew(Request request) {
    Site site = request.site();
    List<CrewMember> crew = SiteForm.crew(request.form());
    request.edit(
        edit -> {
          edit.all(CrewMember.KIND, site.id()).stream()
              .filter(old -> !crew.contains(old.value()))
              .forEach(old -> edit.delete(CrewMember.KIND, old));
          crew.forEach(member -> edit.put(CrewMember.KIND, site.id(), member));
          return crew;
        });
    request.done("The crew is saved.", Urls.page(site, "settings"));
  }
}
