package org.towerlog.app.platform.cli;

/**
 * A command and the words that call it, such as {@code import counts}.
 *
 * @param type a picocli command with a constructor that takes nothing
 */
public record Subcommand(String words, Class<? extends FolderCommand> type) {}
