package org.towerlog.app.server.office;

import io.javalin.http.HandlerType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Place;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.workspace.Background;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.mail.MailPages;
import org.towerlog.app.server.office.mail.Mailer;
import org.towerlog.app.server.office.rivers.Overview;
import org.towerlog.store.site.Site;
import org.towerlog.sync.HttpLink;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.StatusMark;
import org.towerlog.ui.kit.Tone;

/** The office. Its routes exist only on an office's server. */
public final class OfficeFeature implements Feature {

  /** A sync updates its own sites at once. This is for corrections, imports and midnight. */
  private static final Duration REGULARLY = Duration.ofSeconds(30);

  @Override
  public List<Subcommand> commands() {
    return List.of(
        new Subcommand("office init", InitCommand.class),
        new Subcommand("office serve", OfficeServeCommand.class),
        new Subcommand("office add-device", DeviceCommands.Add.class),
        new Subcommand("office set-sites", DeviceCommands.SetSites.class),
        new Subcommand("office revoke-device", DeviceCommands.Revoke.class),
        new Subcommand("office devices", DeviceCommands.ListAll.class),
        new Subcommand("office add-person", PersonCommands.Add.class),
        new Subcommand("office set-password", PersonCommands.SetPassword.class),
        new Subcommand("office set-role", PersonCommands.SetRole.class),
        new Subcommand("office remove-person", PersonCommands.Remove.class),
        new Subcommand("office people", PersonCommands.ListAll.class),
        new Subcommand("office allow-sister", TrustCommands.AllowSister.class),
        new Subcommand("office sisters", TrustCommands.ListSisters.class),
        new Subcommand("office publish", TrustCommands.Publish.class),
        new Subcommand("office log", TrustCommands.Log.class));
  }

  @Override
  public void routes(Routes routes) {
    if (routes.workspace().role() == Workspace.Role.OFFICE) {
      Office office = new Office(routes.workspace());
      routes.add(HandlerType.POST, HttpLink.PATH, Access.PUBLIC, SyncRoute::answer);
      routes.get(Overview.PATH, Overview.of(routes.workspace())::show);
      routes.get("/office", request -> request.redirect(Overview.PATH));
      routes.add(HandlerType.GET, OfficePages.BUNDLES, Access.WRITE, OfficePages::bundles);
      new SignIn(office).addTo(routes);
      new AdminPages(office).addTo(routes);
      office.publicPages().addTo(routes);
    }
  }

  @Override
  public List<Place> menu(Request request, @Nullable Site site) {
    if (request.workspace().role() != Workspace.Role.OFFICE) {
      return List.of();
    }
    List<Place> places = new ArrayList<>(Place.Section.RIVERS.page(1, "Rivers", Overview.PATH));
    if (request.visitor().may(Access.WRITE)) {
      places.addAll(Place.Section.RIVERS.page(2, "", OfficePages.BUNDLES));
    }
    if (request.visitor().may(Access.ADMIN)) {
      places.addAll(Place.Section.ADMIN.page(1, "Admin", AdminPages.PATH));
      places.addAll(Place.Section.ADMIN.page(2, "", AdminPages.LOG));
      places.addAll(Place.Section.ADMIN.page(3, "", MailPages.PATH));
    }
    return places;
  }

  @Override
  public List<StatusMark> marks(Request request) {
    // A river's own menu leaves no room for it.
    boolean shown =
        request.workspace().role() == Workspace.Role.OFFICE
            && request.visitor().name() != null
            && !request.http().path().startsWith("/sites/");
    return shown
        ? List.of(
            new StatusMark(
                Tone.PLAIN, "Account", "Signed in as " + request.visitor().name(), SignIn.ACCOUNT))
        : List.of();
  }

  @Override
  public List<View> banners(Request request) {
    return request.workspace().role() == Workspace.Role.OFFICE
        ? OfficePages.banners(request)
        : List.of();
  }

  @Override
  public void afterReceiving(Workspace workspace) {
    new Office(workspace).updateEstimates();
  }

  @Override
  public void start(Workspace workspace, Background background) {
    if (workspace.role() == Workspace.Role.OFFICE) {
      Office office = new Office(workspace);
      office.folder().mark();
      background.every(REGULARLY, "The update of the estimates", office::updateEstimates);
      background.every(
          REGULARLY,
          "The rivers' outlooks",
          () -> {
            office.publicPages().update();
            Overview.of(workspace).updateOutlooks();
          });
      background.every(Duration.ofMinutes(1), "The mail", new Mailer(workspace)::sendDue);
    }
  }
}
