package org.towerlog.app.server.office;

import io.javalin.http.HandlerType;
import java.time.Duration;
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
import org.towerlog.store.site.Site;
import org.towerlog.sync.HttpLink;
import org.towerlog.ui.View;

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
        new Subcommand("office log", TrustCommands.Log.class));
  }

  @Override
  public void routes(Routes routes) {
    if (routes.workspace().role() == Workspace.Role.OFFICE) {
      Office office = new Office(routes.workspace());
      routes.add(HandlerType.POST, HttpLink.PATH, Access.PUBLIC, SyncRoute::answer);
      routes.get("/", OfficePages::home);
      routes.get(OfficePages.HOME, OfficePages::home);
      routes.add(HandlerType.GET, OfficePages.BUNDLES, Access.WRITE, OfficePages::bundles);
      new SignIn(office).addTo(routes);
      new AccessPages(office).addTo(routes);
    }
  }

  @Override
  public List<Place> menu(Request request, @Nullable Site site) {
    return request.workspace().role() == Workspace.Role.OFFICE
        ? Place.Section.RIVERS.page(1, "Rivers", OfficePages.HOME)
        : List.of();
  }

  @Override
  public List<View> banners(Request request) {
    return request.workspace().role() == Workspace.Role.OFFICE
        ? OfficePages.lastContact(request)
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
    }
  }
}
