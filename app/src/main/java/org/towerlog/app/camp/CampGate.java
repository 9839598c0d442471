package org.towerlog.app.camp;

import io.javalin.http.Context;
import java.util.Set;
import org.towerlog.app.web.Access;
import org.towerlog.app.web.Gate;
import org.towerlog.app.web.Visitor;

/** Lets in the laptop itself. */
public final class CampGate implements Gate {
  @Override
  public boolean answersTo(String host) {
    return Set.of("localhost", "127.0.0.1", "[::1]").contains(host);
  }

  @Override
  public Visitor identify(Context http) {
    return new Visitor(null, Access.ADMIN);
  }

  @Override
  public String entrance() {
    return "/pair";
  }
}
