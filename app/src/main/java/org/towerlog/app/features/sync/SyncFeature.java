package org.towerlog.app.features.sync;

import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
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
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import org.towerlog.sync.Intake;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.SetupStep;
import org.towerlog.ui.kit.StatusMark;

/** Sync with the office, by link or by bundle. The demo has none: its fish must stay at home. */
public final class SyncFeature implements Feature {
  private static final Duration TICK = Duration.ofMinutes(1);
  private static final int LARGEST_PEM = 1 << 20;

  /** The door for other stores' revisions, which knows every feature's kinds. */
  public static Intake intake(Workspace workspace) {
    return new Intake(workspace.store(), workspace.collect(Feature::kinds));
  }

  public static String readPem(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return readPem(in);
    }
  }

  static String readPem(InputStream in) throws IOException {
    return new String(in.readNBytes(LARGEST_PEM), StandardCharsets.ISO_8859_1);
  }

  @Override
  public List<Subcommand> commands() {
    return List.of(
        new Subcommand("sync", SyncCommand.class),
        new Subcommand("sync status", SyncStatusCommand.class),
        new Subcommand("sync export", ExportBundleCommand.class),
        new Subcommand("sync import", ImportBundleCommand.class),
        new Subcommand("sync conflicts", ConflictCommands.ListAll.class),
        new Subcommand("sync resolve", ConflictCommands.Resolve.class));
  }

  @Override
  public void routes(Routes routes) {
    Workspace workspace = routes.workspace();
    routes.get("/sites/{site}/conflicts", ConflictPages::show);
    routes.post("/sites/{site}/conflicts", ConflictPages::resolve);
    if (workspace.role() == Workspace.Role.DEMO) {
      routes.get(SyncPages.PATH, request -> request.page("Sync", SyncPages.DEMO));
      return;
    }
    routes.add(HandlerType.GET, BundlePages.PATH, Access.WRITE, BundlePages::download);
    routes.post(BundlePages.PATH, BundlePages::upload);
    if (atCamp(workspace)) {
      routes.get(SyncPages.PATH, SyncPages::show);
      routes.get("/sync/banner", request -> request.fragment(SyncPages.banner(request)));
      routes.post("/sync/now", SyncPages::syncNow);
      routes.add(HandlerType.POST, "/sync/link", Access.ADMIN, SyncPages::connect);
    }
  }

  @Override
  public List<Place> menu(Request request, @Nullable Site site) {
    return request.workspace().role() == Workspace.Role.OFFICE
        ? List.of()
        : Place.Section.SETTINGS.page(4, "Sync", SyncPages.PATH);
  }

  @Override
  public List<StatusMark> marks(Request request) {
    Workspace workspace = request.workspace();
    if (!atCamp(workspace)) {
      return List.of();
    }
    SyncStatus status = SyncPages.status(request);
    Instant now = workspace.clock().instant();
    return List.of(new StatusMark(status.tone(now), "Sync", status.sentence(now), SyncPages.PATH));
  }

  @Override
  public List<SetupStep> setupSteps(Request request, Site site) {
    boolean confirmed = SyncPages.status(request).confirmedAt().isPresent();
    return List.of(
        new SetupStep(
            new Link("Connect to the office", SyncPages.PATH),
            "By network or USB stick",
            confirmed));
  }

  @Override
  public List<View> banners(Request request) {
    List<View> banners = new ArrayList<>();
    if (atCamp(request.workspace())
        && !request.http().path().equals(SyncPages.PATH)
        && SyncPages.needsSomeone(request)) {
      banners.add(SyncPages.banner(request));
    }
    banners.addAll(ConflictPages.banners(request));
    return banners;
  }

  @Override
  public List<View> dayPanels(Request request, Site site, LocalDate date) {
    return ConflictPages.onDay(request, site, date);
  }

  @Override
  public List<Finding> findings(Workspace workspace, Site site, int year) {
    return ConflictPages.findings(workspace, site, year);
  }

  @Override
  public void start(Workspace workspace, Background background) {
    if (atCamp(workspace)) {
      background.every(TICK, "The nightly sync", OfficeLink.of(workspace)::syncIfDue);
    }
  }

  private static boolean atCamp(Workspace workspace) {
    return workspace.role() == Workspace.Role.CAMP;
  }
}
