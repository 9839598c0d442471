package org.towerlog.app.server.upkeep;

import io.javalin.http.HandlerType;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Place;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.workspace.Background;
import org.towerlog.app.platform.workspace.Databases;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.SetupStep;
import org.towerlog.ui.kit.StatusMark;
import org.towerlog.ui.kit.Tone;

/** Backups and the way back from them, and the commands that check an installation. */
public final class UpkeepFeature implements Feature {
  private static final Duration LOOK_EVERY = Duration.ofMinutes(1);

  @Override
  public List<Subcommand> commands() {
    return List.of(
        new Subcommand("backup", BackupCommand.class),
        new Subcommand("backup list", ListBackupsCommand.class),
        new Subcommand("restore", RestoreCommand.class),
        new Subcommand("check", CheckCommand.class),
        new Subcommand("doctor", DoctorCommand.class));
  }

  @Override
  public void routes(Routes routes) {
    routes.add(HandlerType.GET, "/api/v1/health", Access.PUBLIC, Health::answer);
    BackupPages.add(routes);
    new RestorePages(null).addTo(routes);
  }

  @Override
  public void start(Workspace workspace, Background background) {
    if (workspace.role() != Workspace.Role.DEMO && !Databases.isPostgres(workspace.folder())) {
      background.every(LOOK_EVERY, "The backup", Backups.of(workspace)::whenDue);
      if (workspace.role() == Workspace.Role.CAMP) {
        background.every(
            LOOK_EVERY, "The check of the database", () -> Health.lookWhenDue(workspace));
      }
    }
  }

  @Override
  public List<View> banners(Request request) {
    boolean mayRestore =
        request.visitor().may(Access.ADMIN) && Recovery.of(request.workspace()).isPresent();
    Optional<Notice> danger =
        Health.banner(
            request.workspace(), mayRestore ? new Link("Restore", RestorePages.PATH) : null);
    if (danger.isPresent()) {
      return List.of(danger.get());
    }
    Optional<String> problem = Backups.of(request.workspace()).problem();
    if (problem.isEmpty() || !request.visitor().may(Access.READ)) {
      return List.of();
    }
    Link link = request.visitor().may(Access.ADMIN) ? new Link("Backups", BackupPages.PATH) : null;
    return List.of(new Notice(Tone.BAD, problem.get(), link));
  }

  @Override
  public List<Place> menu(Request request, @Nullable Site site) {
    boolean office = request.workspace().role() == Workspace.Role.OFFICE;
    return BackupPages.offered(request)
        ? (office ? Place.Section.ADMIN : Place.Section.SETTINGS)
            .page(office ? 9 : 3, "Backups", BackupPages.PATH)
        : List.of();
  }

  @Override
  public List<SetupStep> setupSteps(Request request, Site site) {
    boolean chosen = Backups.of(request.workspace()).folders().second().isPresent();
    return List.of(
        new SetupStep(
            new Link("Choose a backup drive", BackupPages.PATH),
            "In case this laptop is lost",
            chosen));
  }

  @Override
  public List<StatusMark> marks(Request request) {
    return BackupPages.offered(request) && request.workspace().role() == Workspace.Role.CAMP
        ? List.of(BackupPages.mark(request.workspace()))
        : List.of();
  }
}
