package org.towerlog.app.server.camp;

import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Background;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.demo.Demo;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;

/** The camp's server: its front door, its clock and its tablets. */
public final class CampFeature implements Feature {
  private static final Duration CLOCK_SLACK = Duration.ofMinutes(10);

  @Override
  public List<Subcommand> commands() {
    return List.of(new Subcommand("serve", ServeCommand.class));
  }

  @Override
  public void routes(Routes routes) {
    routes.add(HandlerType.GET, "/api/v1/openapi.json", Access.PUBLIC, CampFeature::openApi);
    if (routes.workspace().role() != Workspace.Role.OFFICE) {
      routes.get("/", CampFeature::home);
      PairingPages.addTo(routes);
    }
  }

  @Override
  public List<View> banners(Request request) {
    Workspace workspace = request.workspace();
    List<View> banners = new ArrayList<>();
    if (workspace.role() == Workspace.Role.DEMO) {
      banners.add(
          new Notice(
              Tone.PLAIN,
              "Demo: all of this data is simulated, and is made anew each day. The lead's PIN is "
                  + Demo.PIN
                  + "."));
    }
    Instant latest = workspace.store().latestChange().orElse(Instant.MIN);
    if (latest.isAfter(workspace.clock().instant().plus(CLOCK_SLACK))) {
      banners.add(
          new Notice(
              Tone.WARN,
              "This computer's clock has gone back: a recent change is dated "
                  + Words.moment(latest, ZoneId.systemDefault())
                  + ". Check the date and time. You can still save."));
    }
    PairingPages.banner(request).ifPresent(banners::add);
    return banners;
  }

  @Override
  public void start(Workspace workspace, Background background) {
    background.every(
        Duration.ofSeconds(20), "Listing this laptop's addresses", Tablets.of(workspace)::refresh);
  }

  @Override
  public List<View> settingsPanels(Request request, Site site) {
    boolean laptop =
        request.workspace().role() != Workspace.Role.OFFICE && request.visitor().may(Access.ADMIN);
    return laptop ? List.of(PairingPages.settings(request)) : List.of();
  }

  /** Opens the site that was counted at last, or the set-up page on a first start. */
  private static void home(Request request) {
    Workspace workspace = request.workspace();
    if (!workspace.sites().isEmpty()) {
      request.letKeep();
    }
    request.redirect(
        workspace.sites().stream()
            .max(Comparator.comparingLong(site -> workspace.store().stamp(Count.KIND, site.id())))
            .map(site -> Urls.page(site, "count"))
            .orElse("/setup"));
  }

  private static void openApi(Request request) throws IOException {
    try (InputStream file = CampFeature.class.getResourceAsStream("/openapi.json")) {
      request.json(new String(file.readAllBytes(), StandardCharsets.UTF_8));
    }
  }
}
