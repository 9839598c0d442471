package org.towerlog.app;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.condition.OS;

/** Towerlog in a process of its own, for tests that kill it. */
public final class Program implements AutoCloseable {
  /** The exit status after {@link #close}. */
  public static final int KILLED = OS.WINDOWS.isCurrentOs() ? 1 : 137;

  public final Process process;

  /** Starts a command, in the 128 MB heap that a camp's laptop gives it, and in our time zone. */
  public Program(Path data, String... args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dorg.sqlite.tmpdir=" + Files.createDirectories(data.resolveSibling("native")),
                "-Duser.timezone=" + ZoneId.systemDefault(),
                "-Dtowerlog.browser=true",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(args));
    command.addAll(List.of("--data", data.toString()));
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  /** Waits for a server to print its address. */
  public Web web() throws IOException {
    BufferedReader lines = process.inputReader();
    StringBuilder said = new StringBuilder();
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      Matcher address = Pattern.compile("https?://127.0.0.1:\\d+").matcher(line);
      if (address.find()) {
        return new Web(address.group());
      }
      said.append(line).append('\n');
    }
    throw new AssertionError("The server did not start:\n" + said);
  }

  /** Kills the process as {@code kill -9} does. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
