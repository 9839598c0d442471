package org.towerlog.app.platform.web;

import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;

/** The most that a form may send, and the refusal of more. */
public final class UploadLimit {
  public static final int MB = 200;

  private UploadLimit() {}

  /** Refuses an upload that says that it is too large, before any of it is read. */
  static void require(Context http) {
    if (http.isMultipartFormData() && http.req().getContentLengthLong() > (long) MB << 20) {
      throw refusal();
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
