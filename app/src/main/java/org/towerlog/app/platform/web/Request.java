package org.towerlog.app.platform.web;

import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Timeout;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.store.Author;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.Timeline;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Pending;

/** One request: what it asks, who asks, and the ways to answer. */
public final class Request {
  private static final Duration MOMENT = Duration.ofMillis(200);

  private final Context http;
  private final Workspace workspace;
  private final Gate gate;
  private @Nullable Visitor visitor;

  Request(Context http, Workspace workspace, Gate gate) {
    this.http = http;
    this.workspace = workspace;
    this.gate = gate;
  }

  public Context http() {
    return http;
  }

  public Workspace workspace() {
    return workspace;
  }

  public Visitor visitor() {
    if (visitor == null) {
      visitor = gate.identify(http);
    }
    return visitor;
  }

  /** The one object of its type in this request, for what several parts of a page ask. */
  public <T> T shared(Class<T> type, Supplier<T> make) {
    if (http.attribute(type.getName()) == null) {
      http.attribute(type.getName(), make.get());
    }
    return type.cast(http.attribute(type.getName()));
  }

  public Values path() {
    return new Values(http.pathParamMap()::get);
  }

  public Values query() {
    return new Values(http::queryParam);
  }

  public Values form() {
    return new Values(http::formParam);
  }

  /**
   * The site that the path names as {@code {site}}, in the season of any date or year asked for.
   */
  public Site site() {
    Site site = workspace.site(http.pathParam("site"));
    if (site.timeline().equals(Timeline.NONE)) {
      return site;
    }
    LocalDate date = (path().has("date") ? path() : query()).optionalDate("date");
    if (date != null) {
      return site.on(path().has("hour") ? site.dayOf(date, path().whole("hour")) : date);
    }
    Integer year = query().optionalWhole("year");
    return year == null ? site : site.in(year);
  }

  /** The query's {@code year}; without one, the site's latest season. */
  public int year() {
    Integer year = query().optionalWhole("year");
    Require.between("year", year, 1900, 2200);
    return year != null ? year : Years.latest(workspace, site());
  }

  /** The site and year, with the query's {@code species}; without one, the site's first. */
  public SeasonKey season() {
    Site site = site();
    String species = query().optional("species");
    return new SeasonKey(
        site, year(), species == null ? site.species().get(0) : site.requireSpecies(species));
  }

  /** Whoever is signed in, or else the form's {@code by}; with the form's {@code reason}. */
  public Author author() {
    String name = visitor().name() != null ? visitor().name() : form().optional("by");
    if (name == null) {
      throw new Refused("Enter your name, so that the history shows who did this.");
    }
    return Author.typed(name, form().optional("reason"));
  }

  /** Makes the changes in one transaction, in the name of the {@link #author}. */
  public <T> T edit(Function<Edit, T> changes) {
    return workspace().store().edit(author(), changes);
  }

  /** Answers with a whole page. */
  public void page(String title, View body) {
    fragment(Frame.around(this, title, body, true));
  }

  /** Answers with a page that has no menu, and so needs nothing from the store. */
  public void barePage(String title, View body) {
    fragment(Frame.bare(title, body));
  }

  /** Runs the action once the answer has been sent, or has failed to be. */
  public void afterAnswer(Runnable action) {
    org.eclipse.jetty.server.Request.addCompletionListener(
        ServletContextRequest.getServletContextRequest(http.req()), failure -> action.run());
  }

  /** Whether the browser asks for a copy to open when the server is away. */
  public boolean isToKeep() {
    return http.header("Towerlog-Keep") != null;
  }

  /** Lets the browser keep the answer, if that is what it asked for. */
  public void letKeep() {
    if (isToKeep()) {
      http.header("Cache-Control", "private, max-age=31536000");
    }
  }

  /** Answers with a whole page that works without the server. A copy to keep carries no news. */
  public void keepablePage(String title, View body) {
    fragment(Frame.around(this, title, body, !isToKeep()));
    letKeep();
  }

  /**
   * Whether slow figures are in the cache, or could be put there in a moment. If not, the work goes
   * on, and the page is to be drawn without them and with a {@link Pending}, whose script fetches
   * it again. A client that is no browser waits, and so does one that sends {@code Prefer: wait}.
   *
   * @param work must not use this request
   */
  public boolean ready(Runnable work) {
    String accept = Objects.requireNonNullElse(http.header("Accept"), "");
    if (!accept.contains("text/html")
        || query().has("wait")
        || Objects.toString(http.header("Prefer"), "").startsWith("wait")) {
      return true;
    }
    return Timeout.await(
        MOMENT,
        () -> {
          try {
            work.run();
          } catch (CannotEstimate | Refused metAgainByThePage) {
            return;
          }
        });
  }

  /**
   * Answers with a page that only says that it is coming, unless its figures are {@link #ready}.
   */
  public boolean postponed(String title, Runnable work) {
    boolean late = !ready(work);
    if (late) {
      page(title, pending(title));
    }
    return late;
  }

  /**
   * @param heading null within a page that has its own
   */
  public Pending pending(@Nullable String heading) {
    String query = http.queryString();
    return new Pending(heading, "?" + (query == null ? "" : query + "&") + "wait=yes");
  }

  /** What stands above every page. */
  public List<View> banners() {
    return Frame.banners(this);
  }

  /** Answers with a view alone, as a form with a {@code data-target} expects. */
  public void fragment(View view) {
    http.contentType("text/html; charset=utf-8")
        .result(view.html().getBytes(StandardCharsets.UTF_8));
  }

  public void json(String json) {
    http.contentType("application/json").result(json.getBytes(StandardCharsets.UTF_8));
  }

  /** Answers with a file to save. */
  public void download(String name, String type, byte[] content) {
    String safe = name.replaceAll("[^A-Za-z0-9._-]", "_");
    http.header("Content-Disposition", "attachment; filename=\"" + safe + "\"");
    http.contentType(type).result(content);
  }

  public void redirect(String path) {
    http.status(sentByScript() ? 204 : 303).header("Location", path);
  }

  /** Ends a form's post: goes to the page, which shows the message once. */
  public void done(String message, String path) {
    Flash.set(http, message);
    redirect(path);
  }

  /** Whether a browser is waiting to show the answer as a page. */
  boolean wantsPage() {
    String accept = Objects.requireNonNullElse(http.header("Accept"), "text/html");
    return !sentByScript() && !http.path().startsWith("/api/") && !accept.contains("json");
  }

  private boolean sentByScript() {
    return http.header("Towerlog-Form") != null;
  }

  /** Sends a report of this site and year as a CSV file. */
  public void downloadCsv(String name, Report report) {
    downloadCsv(site().id() + "-" + year() + "-" + name + ".csv", report.csvFile());
  }

  public void downloadCsv(String fileName, String csv) {
    download(fileName, "text/csv; charset=utf-8", csv.getBytes(StandardCharsets.UTF_8));
  }
}
