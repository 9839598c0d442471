package org.towerlog.app.features.imports;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Place;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.store.Kind;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.TableMapping;

/** One door for every feature's importers: "Add files", and {@code import files}. */
public final class ImportsFeature implements Feature {
  @Override
  public List<Kind<?>> kinds() {
    return List.of(TableMapping.KIND);
  }

  @Override
  public void routes(Routes routes) {
    routes.get("/sites/{site}/import", AddFilesPages::show);
    routes.post("/sites/{site}/import/files", AddFilesPages::receive);
    routes.post("/sites/{site}/import", AddFilesPages::receiveOneKind);
  }

  @Override
  public List<Place> menu(Request request, @Nullable Site site) {
    return request.visitor().may(Access.WRITE)
        ? Place.Section.DATA.page(1, "Add files", site, "import")
        : List.of();
  }

  @Override
  public List<Subcommand> commands() {
    return List.of(new Subcommand("import files", ImportFilesCommand.class));
  }
}
