package org.towerlog.app.platform.web;

import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The most that a form may send, and the refusal of more. */
public final class UploadLimit {
  public static final int MB = 200;

  private static final long MOST_DISCARDED = 2L << 30;
  private static final Logger LOG = Logger.getLogger(UploadLimit.class.getName());

  private UploadLimit() {}

  /** Refuses an upload that says that it is too large, before any of it is read. */
  static void require(Context http) {
    if (isOver(http)) {
      throw refusal();
    }
  }

  private static boolean isOver(Context http) {
    return http.isMultipartFormData() && http.req().getContentLengthLong() > (long) MB << 20;
  }

  /**
   * Sends the refusal now, and then lets the upload run out. Many clients read nothing until they
   * have sent it all, and would see only a broken connection.
   */
  static void discardTheRest(Context http) {
    InputStream answer = http.resultInputStream();
    if (answer == null || !isOver(http) || http.header("Expect") != null) {
      return;
    }
    try {
      byte[] bytes = answer.readAllBytes();
      http.res().setContentLength(bytes.length);
      http.res().getOutputStream().write(bytes);
      http.res().flushBuffer();
      http.req().getInputStream().skip(MOST_DISCARDED);
    } catch (IOException e) {
      LOG.log(Level.FINE, "The sender of a refused upload has gone", e);
    }
  }

  /** The refusal, if the failure is Jetty's at an upload that did not say its size and ran over. */
  static Exception explain(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IllegalStateException
          && String.valueOf(cause.getMessage()).startsWith("max length exceeded")) {
        return refusal();
      }
    }
    return failure;
  }

  private static ContentTooLargeResponse refusal() {
    return new ContentTooLargeResponse(
        "This upload is too large: the limit is "
            + MB
            + " MB at a time. Send fewer files, or use 'towerlog import files', which has no such limit.");
  }
}
