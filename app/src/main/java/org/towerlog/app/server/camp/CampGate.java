package org.towerlog.app.server.camp;

import io.javalin.http.Context;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Gate;
import org.towerlog.app.platform.web.Visitor;

/** Lets in the laptop itself, and with {@code --lan} the devices that have been paired. */
public final class CampGate implements Gate {
  private static final Set<String> OWN_NAMES = Set.of("localhost", "127.0.0.1", "[::1]");
  private static final Set<String> OWN_ADDRESSES =
      Set.of("127.0.0.1", "[0:0:0:0:0:0:0:1]", "0:0:0:0:0:0:0:1");

  private final @Nullable Pairing pairing;

  /** A gate for the laptop alone. */
  public CampGate() {
    this.pairing = null;
  }

  CampGate(Pairing pairing) {
    this.pairing = pairing;
  }

  @Override
  public boolean answersTo(String host) {
    return OWN_NAMES.contains(host) || (pairing != null && pairing.addresses().contains(host));
  }

  @Override
  public Visitor identify(Context http) {
    if (OWN_ADDRESSES.contains(http.req().getRemoteAddr())
        && OWN_NAMES.contains(http.req().getServerName().toLowerCase(Locale.ROOT))) {
      return new Visitor(null, Access.ADMIN);
    }
    boolean paired = pairing != null && pairing.knows(http.cookie(Pairing.COOKIE));
    return paired ? new Visitor(null, Access.WRITE) : Visitor.STRANGER;
  }

  @Override
  public String entrance() {
    return "/pair";
  }
}
