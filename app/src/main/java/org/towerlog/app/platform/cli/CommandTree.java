package org.towerlog.app.platform.cli;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.towerlog.app.platform.workspace.Feature;
import picocli.CommandLine;

/**
 * Finds and runs a command. Only the branch that is called is built, which keeps start-up short.
 */
public final class CommandTree {
  private static final Map<String, String> GROUPS =
      Map.of(
          "towerlog",
          "Salmon counts from tower and sonar, turned into escapement estimates.",
          "site",
          "Add and list counting sites.",
          "move",
          "Move records that were saved in the wrong place.",
          "season",
          "Close a season, type a day's total, or prefer the sonar.",
          "import",
          "Read files into the store.",
          "export",
          "Write records and estimates out.",
          "sonar",
          "Sonar fish and their species.",
          "stock",
          "Brood tables, escapement goals and catch-at-age.",
          "survey",
          "Boat and aerial surveys, annual estimates, and carcass sampling.",
          "office",
          "Run the office store, and say who may use it.");

  private final List<Feature> features;
  private final Terminal terminal;

  public CommandTree(List<Feature> features, Terminal terminal) {
    this.features = features;
    this.terminal = terminal;
  }

  /** Runs the command, and returns its exit status. */
  public int execute(String... args) {
    for (String arg : args) {
      if (arg.indexOf(Arguments.UNREADABLE) >= 0) {
        return failed("A letter of '" + arg + "' could not be read. Set the terminal to UTF-8.");
      }
    }
    CommandLine root = group("towerlog");
    root.getCommandSpec()
        .version("Towerlog " + version())
        .addOption(
            CommandLine.Model.OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
    branch(args).forEach(command -> add(root, command));
    root.setOut(terminal.out())
        .setErr(terminal.err())
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(
                terminal.interactive() ? CommandLine.Help.Ansi.AUTO : CommandLine.Help.Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(LocalDate.class, CommandTree::date)
        .setParameterExceptionHandler((e, given) -> wrongUsage(e))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(Failures.explain(e)));
    try {
      int status = root.execute(args);
      return terminal.out().checkError() && status == 0
          ? failed("The output could not be written.")
          : status;
    } catch (OutOfMemoryError e) {
      return failed("Towerlog ran out of memory. Nothing was left half-written.");
    }
  }

  public static String version() {
    return Objects.requireNonNullElse(
        CommandTree.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  /** The commands under the longest run of arguments that names any, parents first. */
  private List<Subcommand> branch(String[] args) {
    List<Subcommand> branch = features.stream().flatMap(f -> f.commands().stream()).toList();
    String called = "";
    for (String arg : args) {
      String words = called + arg + " ";
      List<Subcommand> under =
          branch.stream().filter(c -> (c.words() + " ").startsWith(words)).toList();
      if (under.isEmpty()) {
        break;
      }
      branch = under;
      called = words;
    }
    return branch.stream().sorted(Comparator.comparing(Subcommand::words)).toList();
  }

  private void add(CommandLine root, Subcommand command) {
    String[] words = command.words().split(" ");
    CommandLine parent = root;
    for (String word : Arrays.copyOf(words, words.length - 1)) {
      CommandLine group = parent.getSubcommands().get(word);
      if (group == null) {
        group = group(word);
        parent.addSubcommand(word, group);
      }
      parent = group;
    }
    CommandLine leaf = new CommandLine(command.type());
    leaf.<FolderCommand>getCommand().attach(terminal, features);
    parent.addSubcommand(words[words.length - 1], leaf);
  }

  private CommandLine group(String name) {
    CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create().name(name);
    spec.usageMessage()
        .description(GROUPS.getOrDefault(name, ""))
        .synopsisSubcommandLabel("COMMAND");
    spec.addOption(
        CommandLine.Model.OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .description("Show this help.")
            .build());
    return new CommandLine(spec);
  }

  private static LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new CommandLine.TypeConversionException("'" + text + "' is not a date like 2024-07-05");
    }
  }

  private int wrongUsage(CommandLine.ParameterException e) {
    CommandLine command = e.getCommandLine();
    terminal.err().println(e.getMessage());
    if (command.getCommand() instanceof FolderCommand) {
      terminal.err().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    } else {
      command.usage(terminal.err());
    }
    return 2;
  }

  private int failed(String message) {
    terminal.err().println(message);
    return 1;
  }
}
