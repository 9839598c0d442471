package org.towerlog.app.server.upkeep;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.logging.FileHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.towerlog.app.platform.workspace.DataFolder;

/** A server's log, in {@code logs/towerlog-0.log}. Five files of a megabyte each are kept. */
final class LogFiles implements AutoCloseable {
  static final int BYTES = 1_000_000;
  static final int FILES = 5;

  /** Held, because the logging system forgets the level of a logger that nobody holds. */
  private static final Logger OURS = Logger.getLogger("org.towerlog");

  private final Handler handler;

  LogFiles(DataFolder folder) throws IOException {
    Path logs = Files.createDirectories(folder.resolve("logs"));
    String pattern = logs.toString().replace("%", "%%") + "/towerlog-%g.log";
    handler = new FileHandler(pattern, BYTES, FILES, true);
    handler.setEncoding(StandardCharsets.UTF_8.name());
    handler.setFormatter(new Lines());
    OURS.setLevel(Level.INFO);
    Logger.getLogger("").addHandler(handler);
  }

  @Override
  public void close() {
    Logger.getLogger("").removeHandler(handler);
    handler.close();
  }

  /** One line to an event, and then the stack trace if there is one. */
  private static final class Lines extends Formatter {
    @Override
    public String format(LogRecord event) {
      StringWriter text = new StringWriter();
      PrintWriter out = new PrintWriter(text);
      out.printf(
          "%s %s %s%n",
          event.getInstant().truncatedTo(ChronoUnit.SECONDS),
          event.getLevel(),
          String.valueOf(formatMessage(event)).replaceAll("\\p{Cntrl}", " "));
      if (event.getThrown() != null) {
        event.getThrown().printStackTrace(out);
      }
      return text.toString();
    }
  }
}
