package org.towerlog.app.features.review;

import io.javalin.http.HandlerType;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.web.Place;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Kind;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Dismissal;
import org.towerlog.store.tower.SignOff;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.SetupStep;
import org.towerlog.ui.review.PinSettings;

/** The lead's review, the checks of tower counts, and sign-off. */
public final class ReviewFeature implements Feature {
  private record Checked(Site site, int year, LocalDateTime hour) {}

  @Override
  public List<Kind<?>> kinds() {
    return List.of(SignOff.KIND, Dismissal.KIND);
  }

  @Override
  public List<Subcommand> commands() {
    return List.of(new Subcommand("reset-pin", ResetPinCommand.class));
  }

  @Override
  public void routes(Routes routes) {
    TodayPages.addTo(routes);
    SignOffPages.addTo(routes);
    routes.get("/sites/{site}/hours", "Hours", Seasons::best, HourViews::show);
    DayPages.addTo(routes);
    DailyReportPages.addTo(routes);
    if (routes.workspace().role() != Workspace.Role.OFFICE) {
      routes.add(HandlerType.POST, "/sites/{site}/settings/pin", Access.ADMIN, LeadPin::change);
    }
  }

  @Override
  public List<Place> menu(Request request, @Nullable Site site) {
    return Stream.of(
            Place.Section.TODAY.page(1, "Today", site, "review"),
            Place.Section.TODAY.page(2, "", site, "days"),
            Place.Section.RUN.page(2, "Hours", site, "hours"))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<SetupStep> setupSteps(Request request, Site site) {
    return List.of(
        new SetupStep(
            new Link("Set the lead's PIN", Urls.page(site, "settings#pin")),
            "To sign off days",
            LeadPin.isSet(request.workspace())));
  }

  @Override
  public List<View> settingsPanels(Request request, Site site) {
    Workspace workspace = request.workspace();
    return workspace.role() == Workspace.Role.OFFICE || !request.visitor().may(Access.ADMIN)
        ? List.of()
        : List.of(new PinSettings(Urls.page(site, "settings/pin"), LeadPin.isSet(workspace)));
  }

  @Override
  public List<Finding> findings(Workspace workspace, Site site, int year) {
    LocalDateTime hour = workspace.now(site).truncatedTo(ChronoUnit.HOURS);

    return workspace
        .cache()
        .get(
            new Checked(site, year, hour),
            () -> TowerChecks.of(TowerLog.of(workspace, site, year), hour));
  }
}
