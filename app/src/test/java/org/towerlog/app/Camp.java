package org.towerlog.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.towerlog.app.platform.cli.Terminal;
import org.towerlog.app.platform.web.Server;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.Features;
import org.towerlog.app.server.camp.CampGate;
import org.towerlog.testing.Shared;

/** A data folder for a test, with commands run in this process and a server started on demand. */
public final class Camp implements AutoCloseable {
  /** What a command did. */
  public record Result(int status, String out, String err) {
    public JsonNode json() {
      return Web.parse(out);
    }
  }

  public final DataFolder folder;
  public final TestClock clock = new TestClock();
  private Workspace workspace;
  private Server server;
  private int port;

  public Camp(Path folder) {
    this.folder = new DataFolder(folder);
  }

  /** Runs a command. Its words are split at spaces; further arguments are passed whole. */
  public Result run(String words, Object... more) {
    return run(InputStream.nullInputStream(), false, words, more);
  }

  /** Runs a command in a terminal, at which a person types these lines. */
  public Result typing(String lines, String words, Object... more) {
    return run(new ByteArrayInputStream(lines.getBytes(StandardCharsets.UTF_8)), true, words, more);
  }

  private Result run(InputStream in, boolean interactive, String words, Object[] more) {
    List<String> args = new ArrayList<>(List.of(words.split(" ")));
    Arrays.stream(more).forEach(arg -> args.add(arg.toString()));
    args.addAll(List.of("--data", folder.path().toString()));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(in, new PrintWriter(out), new PrintWriter(err), clock, interactive);
    return new Result(
        Main.run(terminal, args.toArray(String[]::new)), out.toString(), err.toString());
  }

  /** Runs a command that must succeed. */
  public Result ok(String words, Object... more) {
    Result result = run(words, more);
    assertThat(result.status()).as(words + ": " + result.err()).isZero();
    return result;
  }

  /** Runs a command that must be refused, and returns what it said. */
  public String refused(String words, Object... more) {
    Result result = run(words, more);
    assertThat(result.status()).as(words + ": " + result.out() + result.err()).isEqualTo(1);
    assertThat(result.err()).doesNotContain("has a fault");
    return result.err();
  }

  public JsonNode json(String words, Object... more) {
    return ok(words + " --format json", more).json();
  }

  /** Adds the Salcha, with no counts. */
  public Camp withSalcha() {
    ok(
        "site add salcha --species chinook,chum --goal chinook=3300-6500 --stations gravel,tower --sister chena --name",
        "Salcha River");
    return this;
  }

  /** Imports the real 2024 tower sheets of "Salcha" or "Chena", whose site must be there. */
  public Result importSheets(String river) {
    Function<String, Path> sheet =
        name -> Shared.file("field-data/chena-salcha-2024/tower/" + river + name + "_vis20min.csv");
    return ok(
        "import tower-sheets --year 2024 --site " + river.toLowerCase(Locale.ROOT),
        "--clarity",
        sheet.apply("Clarity"),
        "--counts",
        "chinook=" + sheet.apply("King"),
        "--counts",
        "chum=" + sheet.apply("Chum"));
  }

  public Workspace workspace() {
    if (workspace == null) {
      workspace = new Workspace(folder, clock, Workspace.Role.CAMP, Features.ALL);
    }
    return workspace;
  }

  /** Starts the server if it is not running. After a {@link #close} it takes the same port. */
  public Server server() {
    if (server == null) {
      server = new Server(workspace(), new CampGate(), "127.0.0.1", port, config -> {});
      port = server.port();
    }
    return server;
  }

  public Web web() {
    return new Web("http://127.0.0.1:" + server().port());
  }

  @Override
  public void close() {
    if (server != null) {
      server.close();
      server = null;
    }
    if (workspace != null) {
      workspace.close();
      workspace = null;
    }
  }
}
