package org.towerlog.app.platform.cli;

import java.util.List;
import org.towerlog.store.Refused;
import picocli.CommandLine.Option;

/**
 * The rule for a command that will change stored results, or has a serious doubt. It says so before
 * it stores anything. In a terminal it then asks, unless given {@code --yes}; in a script it goes
 * on.
 */
public final class Consent {
  @Option(
      names = {"-y", "--yes"},
      order = 902,
      description = "Go on after a warning without asking, as a script does.")
  private boolean yes;

  /** Whether a warning would be followed by a question. */
  public boolean asks(Terminal terminal) {
    return terminal.interactive() && !yes;
  }

  /**
   * Shows the warnings, if there are any, and asks where it should. Call it outside a transaction.
   *
   * @throws Refused if the user does not agree
   */
  public void require(Terminal terminal, List<String> warnings) {
    warn(terminal, warnings);
    if (!warnings.isEmpty()
        && asks(terminal)
        && !terminal.ask("Go on? [y/N]").matches("(?i)y|yes")) {
      throw new Refused("Stopped. Nothing was changed.");
    }
  }

  /** Shows the warnings, each in full. */
  public static void warn(Terminal terminal, List<String> warnings) {
    warnings.forEach(warning -> terminal.err().println("Warning: " + warning));
    terminal.err().flush();
  }
}
