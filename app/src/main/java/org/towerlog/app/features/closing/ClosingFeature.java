package org.towerlog.app.features.closing;

import java.util.List;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.store.Kind;
import org.towerlog.store.site.SeasonClosing;

/** Closing a season, and reopening it. */
public final class ClosingFeature implements Feature {
  @Override
  public List<Kind<?>> kinds() {
    return List.of(SeasonClosing.KIND);
  }

  @Override
  public List<Subcommand> commands() {
    return List.of(
        new Subcommand("season close", CloseCommand.class),
        new Subcommand("season reopen", ReopenCommand.class));
  }

  @Override
  public void routes(Routes routes) {
    routes.get(
        "/sites/{site}/season/close",
        "Close the season",
        (workspace, key) -> Seasons.all(workspace, key.site(), key.year()),
        ClosingPages::show);
    routes.post("/sites/{site}/season/close", ClosingPages::close);
    routes.post("/sites/{site}/season/reopen", ClosingPages::reopen);
  }
}
