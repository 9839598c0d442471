package org.towerlog.app.platform.workspace;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.logging.LogManager;

/** Keeps the libraries' logs off the terminal, which is for results and for plain warnings. */
public final class QuietLog {
  /** Called by {@code java.util.logging}, and only if something logs. */
  public QuietLog() throws IOException {
    byte[] settings = ".level = WARNING".getBytes(StandardCharsets.ISO_8859_1);
    LogManager.getLogManager().readConfiguration(new ByteArrayInputStream(settings));
  }
}
