package org.towerlog.app.features.counts;

import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Json;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.workspace.NotFound;
import org.towerlog.store.Author;
import org.towerlog.store.Change;
import org.towerlog.store.Edit;
import org.towerlog.store.Lineage;
import org.towerlog.store.Refused;
import org.towerlog.store.Revision;
import org.towerlog.store.StaleEdit;
import org.towerlog.store.Store;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.CountTimes;

/** The routes of one count. A reply of success is sent only after the commit. */
final class CountsApi {
  private static final String PATH = "/api/v1/sites/{site}/counts/{date}/{hour}";

  record RevisionJson(
      String id,
      List<String> replaces,
      String by,
      Instant at,
      String device,
      @Nullable String reason,
      @Nullable CountJson count) {}

  private CountsApi() {}

  static void addTo(Routes routes) {
    routes.get(PATH, CountsApi::get);
    routes.add(HandlerType.PUT, PATH, Access.WRITE, CountsApi::put);
    routes.get(PATH + "/history", CountsApi::history);
  }

  private static void get(Request request) {
    Site site = request.site();
    String key = Slot.of(request, site).key();
    Store store = request.workspace().store();
    answer(
        request,
        store
            .find(Count.KIND, site.id(), key)
            .orElseThrow(() -> new NotFound("There is no count for " + key + ".")),
        store.find(CountTimes.KIND, site.id(), key).map(Stored::value));
  }

  private static void put(Request request) throws IOException {
    Site site = request.site();
    CountJson body = Json.read(request.http().bodyAsBytes(), CountJson.class);
    String section = request.query().optional("section");
    Count count =
        body.toCount(site, Slot.of(request, site, section == null ? body.section() : section));
    // An entry that waited in a browser had its hour chosen there, under a warning if need be.
    boolean queued = "true".equals(request.query().optional("queued"));
    if (!queued) {
      CountEntry.requireBegun(count, request.workspace().now(site));
    }
    List<String> tags = ifMatch(request);
    Optional<CountTimes> times = body.toTimes(count);
    try {
      Saved saved =
          request
              .workspace()
              .store()
              .edit(author(request, body), edit -> save(edit, site, count, times, tags, queued));
      request.http().status(saved.change() == Change.ADDED ? 201 : 200);
      saved.standing().ifPresent(standing -> answer(request, standing, saved.times()));
    } catch (CountEntry.AlreadyCounted e) {
      request.http().header("ETag", "\"" + e.version + "\"");
      throw new HttpResponseException(
          428,
          e.getMessage()
              + (queued ? "" : " To change it, send its ETag in If-Match, with a reason."));
    }
  }

  private record Saved(
      Change change, Optional<Stored<Count>> standing, Optional<CountTimes> times) {}

  /**
   * A queued entry that is anywhere in the history has arrived before, and is not applied again.
   */
  private static Saved save(
      Edit edit,
      Site site,
      Count count,
      Optional<CountTimes> times,
      List<String> tags,
      boolean queued) {
    Optional<Stored<Count>> before =
        queued || !tags.isEmpty()
            ? edit.find(Count.KIND, site.id(), count.key())
            : Optional.empty();
    String seen = seen(tags, before, count);
    boolean arrived =
        queued
            && seen == null
            && before.isPresent()
            && edit.history(CountEntry.address(site, count.key())).newestFirst().stream()
                .anyMatch(r -> Count.KIND.encode(count).equals(r.body()));
    Change change = arrived ? Change.UNCHANGED : CountEntry.save(edit, site, count, seen);
    Optional<Stored<Count>> after = edit.find(Count.KIND, site.id(), count.key());
    if (times.isPresent() && change != Change.UNCHANGED) {
      edit.put(CountTimes.KIND, site.id(), times.get());
      return new Saved(change, after, times);
    }
    Optional<Stored<CountTimes>> old = edit.find(CountTimes.KIND, site.id(), count.key());
    if (change == Change.ADDED || (queued && change != Change.UNCHANGED)) {
      // This is another count, and no correction of the one whose times stand.
      old.ifPresent(stored -> edit.delete(CountTimes.KIND, stored));
      return new Saved(change, after, Optional.empty());
    }
    return new Saved(change, after, old.map(Stored::value));
  }

  private static Author author(Request request, CountJson body) {
    String name =
        Stream.of(request.visitor().name(), body.by(), body.observer())
            .filter(given -> given != null && !given.isBlank())
            .findFirst()
            .orElseThrow(() -> new Refused("observer", "is needed."));
    return Author.typed(name, body.reason());
  }

  private static List<String> ifMatch(Request request) {
    return Collections.list(request.http().req().getHeaders("If-Match")).stream()
        .flatMap(header -> Stream.of(header.split(",", -1)))
        .map(String::strip)
        .toList();
  }

  /** The version that the tags vouch for. {@code *} stands for any count, but not for none. */
  private static @Nullable String seen(
      List<String> tags, Optional<Stored<Count>> standing, Count count) {
    if (tags.contains("*")) {
      return standing
          .map(Stored::version)
          .orElseThrow(() -> new StaleEdit("There is no count for " + count.key() + " to change."));
    }
    List<String> versions = tags.stream().map(tag -> tag.replaceAll("^(W/)?\"|\"$", "")).toList();
    return standing
        .map(Stored::version)
        .filter(versions::contains)
        .orElse(versions.isEmpty() ? null : versions.get(0));
  }

  private static void answer(Request request, Stored<Count> count, Optional<CountTimes> times) {
    request.http().header("ETag", "\"" + count.version() + "\"");
    request.json(Json.write(CountJson.of(count.value(), count.inConflict(), times.orElse(null))));
  }

  private static void history(Request request) {
    Site site = request.site();
    Lineage lineage =
        request.workspace().store().history(CountEntry.address(site, Slot.of(request, site).key()));
    request.json(Json.write(lineage.newestFirst().stream().map(CountsApi::json).toList()));
  }

  private static RevisionJson json(Revision revision) {
    String body = revision.body();
    return new RevisionJson(
        revision.id(),
        revision.parents(),
        revision.author().name(),
        revision.madeAt(),
        revision.device(),
        revision.author().reason(),
        body == null ? null : CountJson.of(Count.KIND.decode(body), false, null));
  }
}
