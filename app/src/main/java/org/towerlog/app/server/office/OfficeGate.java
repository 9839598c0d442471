package org.towerlog.app.server.office;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.UnauthorizedResponse;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Gate;
import org.towerlog.app.platform.web.Visitor;
import org.towerlog.app.server.demo.OfficeDemo;
import org.towerlog.sync.OfficeAddress;
import org.towerlog.sync.office.Device;
import org.towerlog.sync.office.Role;

/**
 * Lets in people by their session, and devices by their token.
 *
 * @param publicUrl the address by which others reach the server, if it was given
 * @param loopbackOnly whether the server listens on this computer alone
 * @param demo whether whoever has not signed in is the demo's admin
 */
record OfficeGate(Office office, @Nullable URI publicUrl, boolean loopbackOnly, boolean demo)
    implements Gate {
  static final String COOKIE = "towerlog-session";

  private static final String BEARER = "Bearer ";

  @Override
  public boolean answersTo(String host) {
    return OfficeAddress.isLoopback(host)
        || (publicUrl == null ? !loopbackOnly : host.equalsIgnoreCase(publicUrl.getHost()));
  }

  @Override
  public boolean isOwnOrigin(String origin, Context http) {
    return Gate.super.isOwnOrigin(origin, http)
        || (publicUrl != null
            && origin.equalsIgnoreCase(publicUrl.getScheme() + "://" + publicUrl.getAuthority()));
  }

  /** A token opens the routes of its own sites under /api, and no page. */
  @Override
  public Visitor identify(Context http) {
    if (http.header("Authorization") != null && http.path().startsWith("/api/v1/sites/")) {
      Device device = device(office, http);
      if (!device.sites().contains(http.pathParamMap().getOrDefault("site", ""))) {
        throw new ForbiddenResponse(
            "This token is only for " + String.join(", ", device.sites()) + ".");
      }
      return new Visitor(device.name(), Access.WRITE);
    }
    return Optional.ofNullable(http.cookie(COOKIE))
        .flatMap(office.people()::inSession)
        .map(person -> new Visitor(person.name(), access(person.role())))
        .orElse(demo ? new Visitor(OfficeDemo.ADMIN, Access.ADMIN) : Visitor.STRANGER);
  }

  @Override
  public String entrance() {
    return SignIn.PATH;
  }

  /**
   * The device whose token the request bears. It is looked up each time, so revoking is instant.
   */
  static Device device(Office office, Context http) {
    String header = Objects.requireNonNullElse(http.header("Authorization"), "");
    Optional<Device> device =
        header.regionMatches(true, 0, BEARER, 0, BEARER.length())
            ? office.devices().withToken(header.substring(BEARER.length()).strip())
            : Optional.empty();
    if (device.isEmpty() || device.get().revoked()) {
      http.header("WWW-Authenticate", "Bearer");
      throw new UnauthorizedResponse(
          (device.isEmpty() ? "The office does not know this token." : "This token was revoked.")
              + " Ask the office for a new one.");
    }
    return device.get();
  }

  private static Access access(Role role) {
    return switch (role) {
      case VIEWER -> Access.READ;
      case BIOLOGIST -> Access.WRITE;
      case ADMIN -> Access.ADMIN;
    };
  }
}
