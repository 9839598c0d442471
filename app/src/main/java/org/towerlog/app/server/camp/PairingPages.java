package org.towerlog.app.server.camp;

import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.ui.camp.PairPage;
import org.towerlog.ui.camp.TabletSettings;

/** The tablet's side of pairing, and the laptop's. */
final class PairingPages {
  private static final int COOKIE_SECONDS = 400 * 24 * 3600;

  private PairingPages() {}

  static void addTo(Routes routes) {
    routes.add(HandlerType.GET, "/pair", Access.PUBLIC, PairingPages::show);
    routes.add(HandlerType.POST, "/pair", Access.PUBLIC, PairingPages::pair);
    routes.add(HandlerType.POST, "/pair/remove", Access.ADMIN, PairingPages::remove);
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
        Pairing.of(request.workspace())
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
    Pairing.of(request.workspace()).remove(request.form().text("device"));
    request.done(
        "The device is removed.", Urls.page(request.workspace().sites().get(0), "settings"));
  }

  static TabletSettings settings(Request request) {
    Pairing pairing = Pairing.of(request.workspace());
    int port = request.http().req().getLocalPort();
    List<TabletSettings.Way> ways = new ArrayList<>();
    for (String address : pairing.addresses()) {
      QrCode code = new QrCode(pairing.link(address, port));
      ways.add(new TabletSettings.Way(address + ":" + port, code.size(), code.path()));
    }
    return new TabletSettings(
        pairing.code(),
        ways,
        pairing.devices().stream()
            .map(d -> new TabletSettings.Device(d.hash(), d.name()))
            .toList());
  }
}
