package org.towerlog.app.server.office;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.towerlog.app.escapement.SisterPair;
import org.towerlog.app.features.sites.OlderReleases;
import org.towerlog.app.features.sync.SyncFeature;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.workspace.Timeout;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.rivers.Overview;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.sync.HttpLink;
import org.towerlog.sync.Responder;
import org.towerlog.sync.SyncLimits;
import org.towerlog.sync.TooLarge;
import org.towerlog.sync.office.Contacts;
import org.towerlog.sync.office.Device;

/** Answers the laptops. The token is checked before a byte of the body is read. */
record SyncRoute(Office office, Device device, OlderReleases older) implements Responder.Listener {
  /** Well within the time for which a laptop waits. */
  private static final Duration WAIT_FOR_ESTIMATES = Duration.ofSeconds(10);

  static void answer(Request request) {
    Workspace workspace = request.workspace();
    Office office = new Office(workspace);
    Device device = OfficeGate.device(office, request.http());
    office.folder().refuseIfDemo();
    Responder responder = new Responder(SyncFeature.intake(workspace), workspace.clock());
    try {
      byte[] message = body(request.http());
      OlderReleases older = new OlderReleases(workspace, device.sites());
      byte[] reply =
          older.after(
              () ->
                  responder.respond(message, device.sites(), new SyncRoute(office, device, older)));
      request.http().contentType(HttpLink.MEDIA_TYPE).result(reply);
    } catch (TooLarge e) {
      throw new HttpResponseException(413, String.valueOf(e.getMessage()));
    } catch (Refused e) {
      throw new BadRequestResponse(String.valueOf(e.getMessage()));
    }
  }

  private static byte[] body(Context http) {
    if (http.req().getContentLengthLong() > SyncLimits.MESSAGE) {
      throw new TooLarge("The sync message", SyncLimits.MESSAGE);
    }
    try {
      return http.req().getInputStream().readNBytes(SyncLimits.MESSAGE + 1);
    } catch (IOException e) {
      throw new Refused("The request was cut off.");
    }
  }

  /** The records are safe by now. A fault in what is derived from them must not fail the sync. */
  @Override
  public void beforeComparing(List<String> ids) {
    Workspace workspace = office.workspace();
    older.settle();
    office.devices().seen(device);
    Instant now = workspace.clock().instant();
    ids.forEach(
        id -> office.folder().contacts().note(new Contacts.Contact(id, now, device.name(), false)));
    if (sites(ids).stream()
        .map(Site::sister)
        .filter(Objects::nonNull)
        .anyMatch(id -> workspace.findSite(id).isPresent())) {
      Timeout.await(WAIT_FOR_ESTIMATES, office.folder()::prepareToSend);
    }
  }

  @Override
  public List<String> afterComparing(List<String> complete, List<String> incomplete) {
    Contacts contacts = office.folder().contacts();
    incomplete.forEach(id -> contacts.noteComplete(id, device.name(), false));
    complete.stream()
        .filter(contacts.incomplete()::contains)
        .forEach(id -> contacts.noteComplete(id, device.name(), true));
    List<Site> whole = sites(complete);
    Timeout.await(
        WAIT_FOR_ESTIMATES,
        () -> {
          Overview.of(office.workspace()).updateCounts(whole);
          whole.forEach(office.estimates()::update);
        });
    return whole.stream()
        .filter(
            site ->
                SisterPair.of(office.workspace(), site)
                    .filter(
                        pair ->
                            !pair.grant().sent() && !device.sites().contains(pair.sister().id()))
                    .isPresent())
        .map(
            site ->
                "The office keeps the estimates of %s from %s until they name each other as sisters, or an admin allows it."
                    .formatted(site.sister(), site.id()))
        .toList();
  }

  private List<Site> sites(List<String> ids) {
    return ids.stream().flatMap(id -> office.workspace().findSite(id).stream()).toList();
  }
}
