package org.towerlog.app.platform.web;

import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.Secrets;
import org.towerlog.ui.review.Pin;

/**
 * The PIN that shows a decision to be the lead's. It belongs to the laptop and does not sync. At
 * the office people sign in, so none is asked for.
 */
public final class LeadPin {
  public static final String SETTING = "lead-pin";

  private static final String COOKIE = "towerlog-lead";
  private static final Duration REMEMBERED = Duration.ofMinutes(10);

  /** The browser that last signed off with the PIN. */
  private record Signer(String token, Instant since) {}

  private final Attempts attempts = new Attempts();
  private volatile @Nullable Signer signer;

  private LeadPin() {}

  /** Refuses the request unless its form holds the PIN. */
  public static void require(Request request) {
    Workspace workspace = request.workspace();
    if (workspace.role() == Workspace.Role.OFFICE) {
      return;
    }
    String hash =
        workspace
            .store()
            .settings()
            .get(SETTING)
            .orElseThrow(
                () ->
                    new Refused(
                        "This needs the lead's PIN, and none is set. Set one first, under Settings › The lead's PIN."));
    String given = request.form().text("pin");
    if (!of(workspace).attempts.check(SETTING, () -> Secrets.matches(given, hash))) {
      throw Refused.about("pin", "The PIN is wrong.");
    }
  }

  /**
   * As {@link #require}, but a browser that signed off in the last ten minutes need not give it.
   */
  public static void requireToSign(Request request) {
    if (request.form().has("pin") || !signedLately(request)) {
      require(request);
    }
    String token = UUID.randomUUID().toString();
    of(request.workspace()).signer = new Signer(token, request.workspace().clock().instant());
    request
        .http()
        .res()
        .addHeader("Set-Cookie", COOKIE + "=" + token + "; Path=/; HttpOnly; SameSite=Strict");
  }

  public static Pin fieldToSign(Request request) {
    return signedLately(request) ? new Pin(true, null, true) : field(request);
  }

  private static boolean signedLately(Request request) {
    Signer last = of(request.workspace()).signer;
    return last != null
        && request.workspace().role() != Workspace.Role.OFFICE
        && last.token().equals(request.http().cookie(COOKIE))
        && Duration.between(last.since(), request.workspace().clock().instant())
                .abs()
                .compareTo(REMEMBERED)
            < 0;
  }

  private static LeadPin of(Workspace workspace) {
    return workspace.shared(LeadPin.class, w -> new LeadPin());
  }

  public static Pin field(Request request) {
    Workspace workspace = request.workspace();
    boolean asked = workspace.role() != Workspace.Role.OFFICE;
    return new Pin(
        asked, !asked || isSet(workspace) ? null : Urls.page(request.site(), "settings#pin"));
  }

  public static void set(Workspace workspace, String pin) {
    if (!pin.matches("\\d{4,12}")) {
      throw new Refused("The PIN must be 4 to 12 digits.");
    }
    workspace.store().settings().set(SETTING, Secrets.hashPassword(pin));
    of(workspace).signer = null;
  }

  public static boolean isSet(Workspace workspace) {
    return workspace.store().settings().get(SETTING).isPresent();
  }

  public static void clear(Workspace workspace) {
    workspace.store().settings().set(SETTING, null);
  }

  public static void change(Request request) {
    Values form = request.form();
    if (!form.text("new").equals(form.optional("again"))) {
      throw new Refused("The two new PINs differ.");
    }
    if (isSet(request.workspace())) {
      require(request);
    }
    set(request.workspace(), form.text("new"));
    request.done("The PIN is set.", Urls.page(request.site(), "settings"));
  }
}
