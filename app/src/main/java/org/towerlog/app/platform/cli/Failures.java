package org.towerlog.app.platform.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.store.Refused;
import org.towerlog.store.StoreFailure;

/** Says in a sentence why a command failed. */
final class Failures {
  private Failures() {}

  static String explain(Throwable e) {
    if (e instanceof Refused || e instanceof CannotEstimate || e instanceof StoreFailure) {
      return String.valueOf(e.getMessage());
    }
    if (e instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return explain(unchecked.getCause());
    }
    if (e instanceof NoSuchFileException) {
      return "There is no file or folder " + e.getMessage() + ".";
    }
    if (e instanceof AccessDeniedException) {
      return "Towerlog is not allowed to use " + e.getMessage() + ".";
    }
    if (e instanceof IOException) {
      return "A file could not be read or written: " + e.getMessage();
    }
    StackTraceElement[] trace = e.getStackTrace();
    return "Towerlog has a fault; please report it: "
        + e
        + (trace.length > 0 ? " in " + trace[0] : "");
  }
}
