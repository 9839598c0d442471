package org.towerlog.app.features.stock;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.commands.StockCommands;
import org.towerlog.app.features.stock.pages.StockRoutes;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.web.Place;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Kind;
import org.towerlog.store.site.Site;
import org.towerlog.store.stock.EscapementAges;
import org.towerlog.store.stock.Harvest;
import org.towerlog.store.stock.HarvestShares;
import org.towerlog.store.stock.SonarPair;

/** Brood tables, escapement goals and catch-at-age. Its pages are served only by the office. */
public final class StockFeature implements Feature {
  @Override
  public List<Kind<?>> kinds() {
    return List.of(Harvest.KIND, EscapementAges.KIND, SonarPair.KIND, HarvestShares.KIND);
  }

  @Override
  public List<Subcommand> commands() {
    return StockCommands.all();
  }

  @Override
  public void routes(Routes routes) {
    if (routes.workspace().role() == Workspace.Role.OFFICE) {
      StockRoutes.add(routes);
    }
  }

  @Override
  public List<Place> menu(Request request, @Nullable Site site) {
    return request.workspace().role() == Workspace.Role.OFFICE
        ? Place.Section.STOCK.page(1, "Stock", "/stock")
        : List.of();
  }
}
