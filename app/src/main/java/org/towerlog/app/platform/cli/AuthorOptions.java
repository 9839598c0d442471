package org.towerlog.app.platform.cli;

import org.jspecify.annotations.Nullable;
import org.towerlog.store.Author;
import picocli.CommandLine.Option;

/** Who a command's changes are put down to, and why. */
public final class AuthorOptions {
  @Option(
      names = "--by",
      paramLabel = "NAME",
      description = "Your name, for the history (default: your login).")
  private String by = System.getProperty("user.name", "unknown");

  @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the history.")
  private @Nullable String reason;

  public Author author() {
    return Author.typed(by, reason);
  }
}
