package org.towerlog.app;

import java.util.List;
import org.towerlog.app.platform.cli.Arguments;
import org.towerlog.app.platform.cli.CommandTree;
import org.towerlog.app.platform.cli.Terminal;
import org.towerlog.app.platform.workspace.QuietLog;
import org.towerlog.app.platform.workspace.SqliteLibrary;
import org.towerlog.app.server.Features;

/** The {@code towerlog} command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.util.logging.config.class", QuietLog.class.getName());
    // Each of these spares a search through every jar. Only a server keeps the libraries' logs.
    System.setProperty("picocli.disable.closures", "true");
    if (!List.of(args).contains("serve")) {
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
      System.setProperty("slf4j.internal.verbosity", "WARN");
    }
    SqliteLibrary.locate();
    System.exit(run(Terminal.system(), Arguments.asTyped(args)));
  }

  /** Runs one command, and returns its exit status: 0 done, 1 refused or failed, 2 wrong usage. */
  public static int run(Terminal terminal, String... args) {
    return new CommandTree(Features.ALL, terminal).execute(args);
  }
}
