package org.towerlog.app.server.office;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.TooManyRequestsResponse;
import io.javalin.http.UnauthorizedResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Attempts;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.store.Refused;
import org.towerlog.sync.office.AccessLog;
import org.towerlog.sync.office.People;
import org.towerlog.ui.office.AccountPage;
import org.towerlog.ui.office.SignInPage;

/** Signing in and out, and a person's own password. */
final class SignIn {
  static final String PATH = "/sign-in";
  static final String ACCOUNT = "/office/account";

  /** Checking a password is slow by design, so a flood of guesses must not take every core. */
  private final Semaphore checking = new Semaphore(4);

  private final Attempts attempts = new Attempts();
  private final People people;

  SignIn(Office office) {
    this.people = office.people();
  }

  void addTo(Routes routes) {
    routes.add(HandlerType.GET, PATH, Access.PUBLIC, this::show);
    routes.add(HandlerType.POST, PATH, Access.PUBLIC, this::signIn);
    routes.add(HandlerType.POST, "/sign-out", Access.READ, this::signOut);
    routes.get(ACCOUNT, SignIn::account);
    routes.add(HandlerType.POST, ACCOUNT, Access.READ, this::changePassword);
  }

  /** As it was typed: a password may begin or end with a space. */
  static String password(Request request, String field) {
    return Objects.requireNonNullElse(request.http().formParam(field), "");
  }

  private void show(Request request) {
    if (request.visitor().may(Access.READ)) {
      request.redirect("/");
    } else {
      request.page("Sign in", new SignInPage(people.all().isEmpty()));
    }
  }

  private void signIn(Request request) {
    String name = request.form().text("name");
    if (!isRight(request, name, password(request, "password"))) {
      throw new UnauthorizedResponse("The name or the password is wrong.");
    }
    setCookie(request, from(request).people().startSession(name), People.SESSION);
    request.redirect("/");
  }

  private void signOut(Request request) {
    people.endSession(Objects.requireNonNullElse(request.http().cookie(OfficeGate.COOKIE), ""));
    setCookie(request, "", Duration.ZERO);
    request.redirect(PATH);
  }

  private static void account(Request request) {
    request.page("Your account", new AccountPage(name(request), People.SHORTEST_PASSWORD));
  }

  private void changePassword(Request request) {
    String name = name(request);
    if (!isRight(request, name, password(request, "current"))) {
      throw new Refused("current", "password is wrong, so nothing was changed.");
    }
    Office.of(request).people().setPassword(name, password(request, "password"));
    setCookie(request, from(request).people().startSession(name), People.SESSION);
    request.done("Your password is changed, and you are signed out everywhere else.", ACCOUNT);
  }

  /** A sign-in is logged with the address that it came from. */
  private static Office from(Request request) {
    return new Office(request.workspace(), request.http().ip());
  }

  private boolean isRight(Request request, String name, String password) {
    if (!checking.tryAcquire()) {
      throw new TooManyRequestsResponse("Too many people are signing in at once. Try again.");
    }
    try {
      boolean right = attempts.check(People.login(name), () -> people.hasPassword(name, password));
      if (!right) {
        from(request).log().add(AccessLog.Event.SIGN_IN_FAILED, name, "");
      }
      return right;
    } finally {
      checking.release();
    }
  }

  private static String name(Request request) {
    return Objects.requireNonNull(request.visitor().name());
  }

  /** Behind a proxy the request comes by plain HTTP, but its Origin tells how the browser came. */
  private static void setCookie(Request request, String secret, Duration life) {
    Context http = request.http();
    boolean secure =
        http.req().isSecure() || String.valueOf(http.header("Origin")).startsWith("https:");
    http.res()
        .addHeader(
            "Set-Cookie",
            "%s=%s; Path=/; Max-Age=%s; HttpOnly; SameSite=Lax%s"
                .formatted(OfficeGate.COOKIE, secret, life.toSeconds(), secure ? "; Secure" : ""));
  }
}
