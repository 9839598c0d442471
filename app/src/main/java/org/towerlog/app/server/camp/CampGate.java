package org.towerlog.app.server.camp;

import io.javalin.http.Context;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Gate;
import org.towerlog.app.platform.web.Visitor;

/** Lets in the laptop itself, and while tablets are on the devices that have been paired. */
public final class CampGate implements Gate {
  private static final Set<String> OWN_NAMES = Set.of("localhost", "127.0.0.1", "[::1]");
  private static final Set<String> OWN_ADDRESSES =
      Set.of("127.0.0.1", "[0:0:0:0:0:0:0:1]", "0:0:0:0:0:0:0:1");

  private final @Nullable Tablets tablets;

  /** A gate for the laptop alone. */
  public CampGate() {
    this.tablets = null;
  }

  CampGate(Tablets tablets) {
    this.tablets = tablets;
  }

  @Override
  public boolean answersTo(String host) {
    return OWN_NAMES.contains(host) || (tablets != null && tablets.answerTo(host));
  }

  @Override
  public Visitor identify(Context http) {
    if (OWN_ADDRESSES.contains(http.req().getRemoteAddr())
        && OWN_NAMES.contains(http.req().getServerName().toLowerCase(Locale.ROOT))) {
      return new Visitor(null, Access.ADMIN);
    }
    if (tablets == null || !tablets.pairing().knows(http.cookie(Pairing.COOKIE))) {
      return Visitor.STRANGER;
    }
    tablets.noteUseOf(http.req().getServerName());
    return new Visitor(null, Access.WRITE);
  }

  @Override
  public String entrance() {
    return "/pair";
  }
}
