package org.towerlog.app;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.towerlog.app.platform.web.Json;
import org.towerlog.testing.Needs;

/**
 * The system's WebKit, the engine of every browser on an iPad, on a screen of its own. A few
 * commands of WebDriver are all that the tests need, so there is no client library.
 */
public final class WebKit implements AutoCloseable {
  /** The Enter key, for {@link #press}. */
  public static final String ENTER = "\uE007";

  private static final Duration TIMEOUT = Duration.ofSeconds(90);

  private final List<Process> processes = new ArrayList<>();
  private final Web driver;
  private String session = "";

  /**
   * @param home an empty folder for the browser's files
   * @param port where on loopback every request goes, whatever host it names
   */
  public WebKit(Path home, int port) throws IOException {
    Needs.skipUnless(
        Chromium.onPath("WebKitWebDriver").isPresent() && Chromium.onPath("Xvfb").isPresent(),
        "WebKitWebDriver and Xvfb, from Debian's webkit2gtk-driver and xvfb");
    int driverPort = freePort();
    driver = new Web("http://127.0.0.1:" + driverPort);
    try {
      start(home, driverPort);
      Map<String, ?> proxy = Map.of("proxyType", "manual", "httpProxy", "127.0.0.1:" + port);
      Map<String, ?> wanted = Map.of("capabilities", Map.of("alwaysMatch", Map.of("proxy", proxy)));
      session = "/" + command("", wanted).get("sessionId").asText();
    } catch (IOException | RuntimeException | AssertionError e) {
      close();
      throw e;
    }
  }

  private void start(Path home, int driverPort) throws IOException {
    Process screen =
        new ProcessBuilder("Xvfb", "-displayfd", "1", "-nolisten", "tcp")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    processes.add(screen);
    ProcessBuilder program =
        new ProcessBuilder("WebKitWebDriver", "--port=" + driverPort)
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("webkit.log").toFile());
    program.environment().keySet().removeIf(name -> name.matches("(?i).*_proxy|XDG_.*"));
    program.environment().put("HOME", home.toString());
    program
        .environment()
        .put("DISPLAY", ":" + screen.inputReader(StandardCharsets.UTF_8).readLine());
    program.environment().put("WEBKIT_DISABLE_COMPOSITING_MODE", "1");
    processes.add(0, program.start());
    await("the driver", this::isReady);
  }

  private boolean isReady() {
    try {
      return driver.get("/status").status() == 200;
    } catch (UncheckedIOException notYet) {
      return false;
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private JsonNode command(String path, Object body) {
    Web.Reply reply = driver.send("POST", "/session" + session + path, Json.write(body));
    if (reply.status() != 200) {
      throw new AssertionError("WebKit refused " + path + ": " + reply.body());
    }
    return reply.json().get("value");
  }

  public void open(String url) {
    command("/url", Map.of("url", url));
  }

  /** The value of an expression in the page. */
  public JsonNode evaluate(String expression) {
    return command("/execute/sync", Map.of("script", "return " + expression, "args", List.of()));
  }

  public void click(String selector) {
    JsonNode element = command("/element", Map.of("using", "css selector", "value", selector));
    command("/element/" + element.elements().next().asText() + "/click", Map.of());
  }

  /** Presses each of these keys in turn. */
  public void press(String keys) {
    List<Map<String, String>> strokes = new ArrayList<>();
    for (char key : keys.toCharArray()) {
      strokes.add(Map.of("type", "keyDown", "value", "" + key));
      strokes.add(Map.of("type", "keyUp", "value", "" + key));
    }
    command(
        "/actions",
        Map.of("actions", List.of(Map.of("type", "key", "id", "keys", "actions", strokes))));
  }

  /** Waits until the page shows this text. */
  public void expect(String text) {
    try {
      await(text, () -> evaluate("document.body.innerText").asText().contains(text));
    } catch (AssertionError e) {
      throw new AssertionError(text + " is not in: " + evaluate("document.body.innerText"), e);
    }
  }

  private static void await(String what, BooleanSupplier done) {
    long deadline = System.nanoTime() + TIMEOUT.toNanos();
    while (!done.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("Waited in vain for " + what);
      }
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
  }

  @Override
  public void close() {
    for (Process process : processes) {
      List<ProcessHandle> children = process.descendants().toList();
      children.forEach(ProcessHandle::destroyForcibly);
      process.destroy();
      process.onExit().join();
    }
  }
}
