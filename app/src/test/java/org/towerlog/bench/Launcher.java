package org.towerlog.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs whole commands as a user does: the launcher, a new JVM, and its usual heap. */
final class Launcher {
  /** Set the property {@code towerlog.launcher} to time another build. */
  static final String PATH =
      System.getProperty(
          "towerlog.launcher", Path.of(System.getProperty("towerlog.root"), "towerlog").toString());

  /** What a command printed, and what it took. */
  record Ran(String out, String err, Cost cost) {}

  private Launcher() {}

  /** The command's words are split at spaces; further arguments are passed whole. */
  static List<String> command(Path data, String words, Object... more) {
    List<String> command = new ArrayList<>(List.of(PATH));
    command.addAll(List.of(words.split(" ")));
    Stream.of(more).forEach(word -> command.add(word.toString()));
    command.addAll(List.of("--data", data.toString()));
    return command;
  }

  /** Builds the program if it is stale, so that no timing includes that. */
  static void prepare() throws IOException, InterruptedException {
    run(List.of(PATH, "--version"));
  }

  /** Runs a program that must succeed. GNU {@code time} tells its CPU and memory. */
  static Ran run(List<String> command) throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      List<String> timed =
          new ArrayList<>(
              List.of("time", "--format=%U %S %M", "--output=" + scratch.resolve("times")));
      timed.addAll(command);
      long start = System.nanoTime();
      int status =
          new ProcessBuilder(timed)
              .redirectOutput(scratch.resolve("out").toFile())
              .redirectError(scratch.resolve("err").toFile())
              .start()
              .waitFor();
      double elapsed = (System.nanoTime() - start) / 1e9;
      String err = Files.readString(scratch.resolve("err"));
      if (status != 0) {
        throw new IllegalStateException(command + " failed: " + err);
      }
      double[] used =
          Stream.of(Files.readString(scratch.resolve("times")).strip().split(" "))
              .mapToDouble(Double::parseDouble)
              .toArray();
      return new Ran(
          Files.readString(scratch.resolve("out")),
          err,
          new Cost(used[0] + used[1], elapsed, used[2] / 1024));
    }
  }
}
