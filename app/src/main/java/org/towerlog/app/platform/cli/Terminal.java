package org.towerlog.app.platform.cli;

import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Clock;

/**
 * A command's surroundings.
 *
 * @param out for results
 * @param err for warnings and progress
 * @param interactive whether a person is there to answer a question
 */
public record Terminal(
    InputStream in, PrintWriter out, PrintWriter err, Clock clock, boolean interactive) {
  /** The surroundings of a script, which nobody answers. */
  public Terminal(InputStream in, PrintWriter out, PrintWriter err, Clock clock) {
    this(in, out, err, clock, false);
  }

  /** Files and pipes get UTF-8; a console gets the characters that it can show. */
  @SuppressWarnings("SystemConsoleNull")
  public static Terminal system() {
    Console console = System.console();
    Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
    return new Terminal(
        System.in,
        new PrintWriter(new FileOutputStream(FileDescriptor.out), true, charset),
        new PrintWriter(System.err, true, charset),
        Clock.systemUTC(),
        console != null && isTerminal(console));
  }

  /** From Java 22 there may be a console even when input or output is a pipe. */
  private static boolean isTerminal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** Asks, and returns the line that was typed; empty at the end of the input. */
  @SuppressWarnings("SystemConsoleNull")
  public String ask(String question) {
    err.print(question + " ");
    err.flush();
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      for (int c = in.read(); c >= 0 && c != '\n'; c = in.read()) {
        line.write(c);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Console console = interactive ? System.console() : null;
    return line.toString(console == null ? Charset.defaultCharset() : console.charset()).strip();
  }
}
