package org.towerlog.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs programs as a user's shell does, in the plainest locale. */
record Shell(Path folder, Map<String, String> variables) {
  /** What a program did. */
  record Result(int status, String out, String err) {}

  /** A program that has started. Its output goes to files, so it never waits for a reader. */
  record Started(Process process, Path out, Path err) {
    Result finish() throws IOException {
      int status = process.onExit().orTimeout(2, TimeUnit.MINUTES).join().exitValue();
      return new Result(status, Files.readString(out), Files.readString(err));
    }
  }

  /** The script is passed in a file, so that its accents arrive whatever this JVM's locale. */
  Started start(String script) throws IOException {
    Path file = Files.writeString(Files.createTempFile(folder, "script", ".sh"), script);
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-e", file.toString())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*OPT.*|TOWERLOG_.*"));
    builder.environment().put("LC_ALL", "C");
    builder.environment().putAll(variables);
    return new Started(builder.start(), out, err);
  }

  Result run(String script) throws IOException {
    return start(script).finish();
  }

  /** Runs a script that must succeed, and returns its standard output. */
  String ok(String script) throws IOException {
    Result result = run(script);
    assertThat(result.status()).as(script + ": " + result.err()).isZero();
    return result.out();
  }
}
