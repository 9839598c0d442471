package org.towerlog.app.platform.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Clock;

/**
 * A command's surroundings.
 *
 * @param out for results
 * @param err for warnings and progress
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, Clock clock) {
  /** Files and pipes get UTF-8; a console gets the characters that it can show. */
  @SuppressWarnings("SystemConsoleNull")
  public static Terminal system() {
    Charset charset =
        System.console() == null ? StandardCharsets.UTF_8 : System.console().charset();
    return new Terminal(
        System.in,
        new PrintWriter(new FileOutputStream(FileDescriptor.out), true, charset),
        new PrintWriter(System.err, true, charset),
        Clock.systemUTC());
  }
}
