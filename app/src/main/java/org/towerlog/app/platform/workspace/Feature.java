package org.towerlog.app.platform.workspace;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.web.Place;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.store.Edit;
import org.towerlog.store.Kind;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.SetupStep;
import org.towerlog.ui.kit.StatusMark;

/** What one feature adds to the program. Every part is optional. */
public interface Feature {
  /** The kinds of record that it stores. */
  default List<Kind<?>> kinds() {
    return List.of();
  }

  /** Those of its kinds that a day's estimate rests on. Changing one reopens a signed day. */
  default List<Kind<?>> evidence() {
    return List.of();
  }

  default List<Subcommand> commands() {
    return List.of();
  }

  default void routes(Routes routes) {}

  /** Its places in the menu. The site is null on a page that belongs to none. */
  default List<Place> menu(Request request, @Nullable Site site) {
    return List.of();
  }

  /** Its small signs in the header. This must be quick. */
  default List<StatusMark> marks(Request request) {
    return List.of();
  }

  /** What stands above every page while someone must act. This must be quick. */
  default List<View> banners(Request request) {
    return List.of();
  }

  /** What a new site should have set up, for the lead's checklist. */
  default List<SetupStep> setupSteps(Request request, Site site) {
    return List.of();
  }

  /** Its cards on the page of one day. */
  default List<View> dayPanels(Request request, Site site, LocalDate date) {
    return List.of();
  }

  /** Its cards on a site's settings page. */
  default List<View> settingsPanels(Request request, Site site) {
    return List.of();
  }

  /** What looks wrong in a season, for the lead to mend or dismiss. */
  default List<Finding> findings(Workspace workspace, Site site, int year) {
    return List.of();
  }

  /** The files that it offers to read on the import page. */
  default List<Importer> importers() {
    return List.of();
  }

  /** Starts what it does in the background while a server runs. */
  default void start(Workspace workspace, Background background) {}

  /** Brings up to date what the office derives for the camps, before it answers one by command. */
  default void beforeSending(Workspace workspace) {}

  /** Brings up to date what it derives at the office, after a bundle has come. */
  default void afterReceiving(Workspace workspace) {}

  /** Adds its simulated records to the demo. The site and its counts are there already. */
  default void simulate(Edit edit, SimulatedRun run) {}
}
