package org.towerlog.app.server.office.publish;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Json;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.workspace.NotFound;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.figures.Prepared;
import org.towerlog.app.server.office.figures.Prepared.Held;
import org.towerlog.store.Fingerprint;
import org.towerlog.store.site.Site;
import org.towerlog.sync.office.PublishedSites;

/**
 * Serves a published site's page, CSV and JSON from memory. No request works out a figure itself.
 */
public final class PublicPages {
  /** A day that has just been signed or reopened is nearly always in by then. */
  private static final Duration WAIT = Duration.ofSeconds(2);

  /** How long a browser or a proxy may keep its copy, and so how long unpublishing can take. */
  private static final int KEEP_SECONDS = 60;

  private record File(String type, byte[] content, String tag) {
    File(String type, String text) {
      this(
          type,
          text.getBytes(StandardCharsets.UTF_8),
          "\"" + Fingerprint.of(8, List.of(text)) + "\"");
    }
  }

  private record Edition(File page, File csv, File json) {}

  private record Rendered(String site) {}

  private final Workspace workspace;
  private final PublishedSites published;
  private final Prepared<Publication> seasons;

  public PublicPages(Workspace workspace, PublishedSites published) {
    this.workspace = workspace;
    this.published = published;
    this.seasons =
        new Prepared<>(
            workspace, "public", Publication.class, site -> Publication.of(workspace, site));
  }

  public static String path(String site) {
    return "/public/" + site;
  }

  public void addTo(Routes routes) {
    routes.add(
        HandlerType.GET, path("{id}"), Access.PUBLIC, request -> serve(request, Edition::page));
    routes.add(
        HandlerType.GET,
        path("{id}") + "/daily.csv",
        Access.PUBLIC,
        request -> serve(request, Edition::csv));
    routes.add(
        HandlerType.GET,
        path("{id}") + "/daily.json",
        Access.PUBLIC,
        request -> serve(request, Edition::json));
  }

  public void update() {
    Set<String> ids = published.all();
    seasons.update(workspace.sites().stream().filter(site -> ids.contains(site.id())).toList());
  }

  /** A site that is not published looks just like one that does not exist. */
  private void serve(Request request, Function<Edition, File> which) {
    Context http = request.http();
    Site site =
        Optional.of(http.pathParam("id"))
            .filter(published.all()::contains)
            .flatMap(workspace::findSite)
            .orElseThrow(() -> new NotFound("There is no such public page."));
    Optional<Held<Publication>> held = seasons.find(site);
    if (held.filter(Held::fresh).isEmpty()) {
      seasons.updateWithin(WAIT, List.of(site));
      held = seasons.find(site);
    }
    if (held.isEmpty()) {
      http.header("Retry-After", "10");
      throw new HttpResponseException(503, "This page is being prepared. Try again in a moment.");
    }
    File file =
        which.apply(
            workspace
                .cache()
                .fit(new Rendered(site.id()), held.get(), season -> render(season, site)));
    http.header("ETag", file.tag())
        .header(
            "Cache-Control", held.get().fresh() ? "public, max-age=" + KEEP_SECONDS : "no-cache");
    if (file.tag().equals(http.header("If-None-Match"))) {
      http.status(304);
    } else {
      http.contentType(file.type()).result(file.content());
    }
  }

  private static Edition render(Held<Publication> held, Site site) {
    PublicSeason season = held.value().season();
    return new Edition(
        new File(
            "text/html; charset=utf-8",
            PublicViews.page(held.value(), site.zone(), !held.fresh()).html()),
        new File("text/csv; charset=utf-8", season.days().csv()),
        new File("application/json", Json.write(season)));
  }
}
