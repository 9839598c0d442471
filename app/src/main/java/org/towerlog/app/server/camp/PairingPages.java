package org.towerlog.app.server.camp;

import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.ui.View;
import org.towerlog.ui.camp.HandedCounts;
import org.towerlog.ui.camp.PairPage;
import org.towerlog.ui.camp.TabletSettings;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;

/** The tablet's side of pairing, and the laptop's. */
final class PairingPages {
  private static final int COOKIE_SECONDS = 400 * 24 * 3600;

  private PairingPages() {}

  static void addTo(Routes routes) {
    routes.add(HandlerType.GET, "/pair", Access.PUBLIC, PairingPages::show);
    routes.add(HandlerType.POST, "/pair", Access.PUBLIC, PairingPages::pair);
    routes.add(HandlerType.POST, "/pair/remove", Access.ADMIN, PairingPages::remove);
    routes.add(HandlerType.POST, "/pair/turn", Access.ADMIN, PairingPages::turn);
    routes.add(HandlerType.POST, "/pair/moved", Access.ADMIN, PairingPages::forgetLost);
    routes.add(
        HandlerType.GET,
        "/pair/counts",
        Access.PUBLIC,
        r -> r.page("Counts from the old address", new HandedCounts()));
  }

  private static void show(Request request) {
    if (request.visitor().may(Access.READ)) {
      request.redirect("/");
    } else {
      request.page(
          "Pair this device", new PairPage(Objects.toString(request.query().optional("code"), "")));
    }
  }

  private static void pair(Request request) {
    String token =
        Tablets.of(request.workspace())
            .pairing()
            .pair(request.form().text("code"), request.form().text("name"));
    request
        .http()
        .res()
        .addHeader(
            "Set-Cookie",
            Pairing.COOKIE
                + "="
                + token
                + "; Path=/; HttpOnly; SameSite=Lax; Max-Age="
                + COOKIE_SECONDS);
    request.redirect("/");
  }

  private static void remove(Request request) {
    Tablets.of(request.workspace()).pairing().remove(request.form().text("device"));
    request.done("The device is removed.", settingsPage(request));
  }

  private static void turn(Request request) {
    boolean on = request.form().text("tablets").equals("on");
    Tablets.of(request.workspace()).turn(on);
    request.done(on ? "Tablets are on." : "Tablets are off.", settingsPage(request));
  }

  private static void forgetLost(Request request) {
    Tablets.of(request.workspace()).forgetLost();
    request.done("The old address is forgotten.", settingsPage(request));
  }

  private static String settingsPage(Request request) {
    return request.workspace().sites().stream()
        .findFirst()
        .map(site -> Urls.page(site, "settings#tablets"))
        .orElse("/");
  }

  /** Tells the laptop when tablets can no longer find it. */
  static Optional<View> banner(Request request) {
    List<String> lost = Tablets.of(request.workspace()).lost();
    if (lost.isEmpty() || !request.visitor().may(Access.ADMIN)) {
      return Optional.empty();
    }
    return Optional.of(
        new Notice(
            Tone.WARN,
            "This laptop's address has changed. A tablet that used %s cannot reach it, and may hold counts."
                .formatted(String.join(" or ", lost)),
            new Link("What to do", settingsPage(request))));
  }

  static TabletSettings settings(Request request) {
    Tablets tablets = Tablets.of(request.workspace());
    tablets.refresh();
    Pairing pairing = tablets.pairing();
    int port = request.http().req().getLocalPort();
    List<TabletSettings.Way> ways = new ArrayList<>();
    for (String address : tablets.addresses()) {
      QrCode code = new QrCode(pairing.link(address, port));
      ways.add(new TabletSettings.Way(address + ":" + port, code.size(), code.path()));
    }
    return new TabletSettings(
        pairing.code(),
        ways,
        pairing.devices().stream().map(d -> new TabletSettings.Device(d.hash(), d.name())).toList(),
        tablets.lost());
  }
}
