package org.towerlog.app.platform.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.MethodNotAllowedResponse;
import io.javalin.router.EndpointNotFound;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.NotFound;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.store.Refused;
import org.towerlog.store.StaleEdit;
import org.towerlog.store.StoreFailure;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Message;

/** Answers a failure: with a page for a person, and with RFC 9457 problem details for a program. */
final class Problems {
  private static final Logger LOG = Logger.getLogger(Problems.class.getName());

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Problem(String type, String title, int status, String detail, @Nullable String field) {}

  private Problems() {}

  static void answer(Exception e, Request request) {
    describe(e, request);
    UploadLimit.discardTheRest(request.http());
  }

  private static void describe(Exception e, Request request) {
    int status = status(e);
    String detail =
        status == 500
            ? "Towerlog has a fault, which is described in its log."
            : String.valueOf(e.getMessage());
    if (status >= 500) {
      LOG.log(Level.SEVERE, request.http().method() + " " + request.http().path() + " failed", e);
    }
    request.http().status(status);
    if (e instanceof MethodNotAllowedResponse wrongMethod) {
      request.http().header("Allow", String.join(", ", wrongMethod.getDetails().values()));
    }
    if (request.wantsPage()) {
      String heading = status == 404 ? "Not found" : "That did not work";
      Link next =
          e instanceof StoreFailure && detail.contains("'towerlog restore'")
              ? new Link("Restore a backup", "/backups/restore")
              : new Link("Back to the start", "/");
      String text =
          e instanceof EndpointNotFound ? "There is no page at this address." : Words.name(detail);
      request.barePage(heading, new Message(heading, text, next));
      return;
    }
    String field = e instanceof Refused refused ? refused.field() : null;
    String title = HttpStatus.forStatus(status).getMessage();
    request.json(Json.write(new Problem("about:blank", title, status, detail, field)));
    request.http().contentType("application/problem+json");
  }

  private static int status(Exception e) {
    if (e instanceof HttpResponseException http) {
      return http.getStatus();
    }
    if (e instanceof NotFound) {
      return 404;
    }
    if (e instanceof StaleEdit) {
      return 412;
    }
    if (e instanceof Refused || e instanceof CannotEstimate) {
      return 422;
    }
    return e instanceof StoreFailure ? 503 : 500;
  }
}
