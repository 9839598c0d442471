package org.towerlog.app.features.changes;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.changes.commands.ChangesCommand;
import org.towerlog.app.features.changes.commands.MergeSiteCommand;
import org.towerlog.app.features.changes.commands.MoveCountsCommand;
import org.towerlog.app.features.changes.commands.RenameSpeciesCommand;
import org.towerlog.app.features.changes.commands.RetireSiteCommand;
import org.towerlog.app.features.changes.commands.SetAsideCommand;
import org.towerlog.app.features.changes.commands.UndoCommand;
import org.towerlog.app.features.changes.pages.ChangePages;
import org.towerlog.app.features.changes.pages.FormerSites;
import org.towerlog.app.features.changes.pages.MovePages;
import org.towerlog.app.features.changes.pages.SitePages;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.web.Place;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;

/** Changes, undo and moves. */
public final class ChangesFeature implements Feature {
  @Override
  public List<Subcommand> commands() {
    return List.of(
        new Subcommand("changes", ChangesCommand.class),
        new Subcommand("undo", UndoCommand.class),
        new Subcommand("move counts", MoveCountsCommand.class),
        new Subcommand("site merge", MergeSiteCommand.class),
        new Subcommand("site retire", RetireSiteCommand.class),
        new Subcommand("site set-aside", SetAsideCommand.class),
        new Subcommand("site rename-species", RenameSpeciesCommand.class));
  }

  @Override
  public void routes(Routes routes) {
    ChangePages.addTo(routes);
    MovePages.addTo(routes);
    SitePages.addTo(routes);
  }

  @Override
  public List<Place> menu(Request request, @Nullable Site site) {
    return Stream.of(
            Place.Section.DATA.page(2, "Changes", site, "changes"),
            Place.Section.DATA.page(8, "", site, "move"),
            Place.Section.DATA.page(9, "", site, "mend"))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<View> banners(Request request) {
    return Stream.concat(FormerSites.banners(request).stream(), SitePages.banners(request).stream())
        .toList();
  }

  @Override
  public List<View> settingsPanels(Request request, Site site) {
    return List.of(FormerSites.card(request.workspace(), site));
  }
}
