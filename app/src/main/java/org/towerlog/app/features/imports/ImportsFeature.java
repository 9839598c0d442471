package org.towerlog.app.features.imports;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Place;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.NotFound;
import org.towerlog.store.Kind;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.TableMapping;
import org.towerlog.ui.imports.ImportPage;
import org.towerlog.ui.imports.ImportResult;
import org.towerlog.ui.kit.Link;

/** The import page, which offers every feature's importers. */
public final class ImportsFeature implements Feature {
  @Override
  public List<Kind<?>> kinds() {
    return List.of(TableMapping.KIND);
  }

  @Override
  public void routes(Routes routes) {
    routes.get("/sites/{site}/import", ImportsFeature::show);
    routes.post("/sites/{site}/import", ImportsFeature::run);
  }

  @Override
  public List<Place> menu(Request request, @Nullable Site site) {
    return request.visitor().may(Access.WRITE)
        ? Place.Section.DATA.page(1, "Add files", site, "import")
        : List.of();
  }

  private static void show(Request request) {
    Site site = request.site();
    Importer chosen = chosen(request);
    List<Link> sorts =
        request.workspace().collect(Feature::importers).stream()
            .map(sort -> new Link(sort.title(), url(site, sort), sort.id().equals(chosen.id())))
            .toList();
    request.page(
        "Import",
        new ImportPage(
            sorts,
            chosen.title(),
            chosen.description(),
            url(site, chosen),
            chosen.fields().apply(site)));
  }

  private static void run(Request request) {
    Upload upload = new Upload(request);
    boolean confirmed = request.form().has("confirm");
    Summary summary =
        chosen(request)
            .reader()
            .apply(upload)
            .run(request.workspace(), request.author(), upload.source(), !confirmed);
    request.fragment(
        new ImportResult(
            summary.lines(),
            summary.oddities().stream()
                .map(o -> new ImportResult.Oddity(o.what(), o.places()))
                .toList(),
            confirmed ? new Link("Review the season", Urls.page(request.site(), "review")) : null));
  }

  private static Importer chosen(Request request) {
    String id = request.query().optional("sort");
    return request.workspace().collect(Feature::importers).stream()
        .filter(importer -> id == null || importer.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new NotFound("There is no import called '" + id + "'."));
  }

  private static String url(Site site, Importer importer) {
    return Urls.page(site, "import") + "?sort=" + importer.id();
  }
}
