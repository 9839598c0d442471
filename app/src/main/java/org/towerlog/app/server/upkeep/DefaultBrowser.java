package org.towerlog.app.server.upkeep;

import java.io.IOException;
import java.util.List;
import org.towerlog.app.platform.cli.Terminal;

/** The browser that the user has chosen in the system's settings. */
public final class DefaultBrowser {
  private DefaultBrowser() {}

  /** Opens the address. A computer with no browser gets a warning, and the server goes on. */
  public static void open(String address, Terminal terminal) {
    String system = System.getProperty("os.name");
    String opener =
        System.getProperty("towerlog.browser", system.startsWith("Mac") ? "open" : "xdg-open");
    List<String> command =
        system.startsWith("Windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(opener, address);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      terminal.err().println("No browser could be started; open " + address + " yourself.");
    }
  }
}
