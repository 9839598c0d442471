package org.towerlog.app.server.office;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.Terminal;
import org.towerlog.app.platform.output.Report;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.sync.office.Person;
import org.towerlog.sync.office.Role;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that say who may sign in. A password is never an argument, which others can see. */
final class PersonCommands {
  private static final String ROLES = "viewer|biologist|admin";

  private PersonCommands() {}

  @Command(
      description = "Let a person sign in. The password is asked for, or read from standard input.")
  static final class Add extends OfficeCommand {
    @Parameters(paramLabel = "NAME", description = "The name that they sign in with.")
    private String name;

    @Option(
        names = "--role",
        required = true,
        paramLabel = ROLES,
        description = "What they may do.")
    private Role role;

    @Override
    protected boolean refusesLaptop() {
      return true;
    }

    @Override
    protected void run(Office office) throws IOException {
      office.people().add(name, role, password(terminal()));
      office.folder().mark();
      terminal().out().println(name + " can now sign in as " + role.label() + ".");
    }
  }

  @Command(description = "Set a person's password, and sign them out everywhere.")
  static final class SetPassword extends OfficeCommand {
    @Parameters(paramLabel = "NAME", description = "The person.")
    private String name;

    @Override
    protected void run(Office office) throws IOException {
      office.people().setPassword(name, password(terminal()));
      terminal().out().println("The password of " + name + " is changed.");
    }
  }

  @Command(description = "Change what a person may do.")
  static final class SetRole extends OfficeCommand {
    @Parameters(paramLabel = "NAME", description = "The person.")
    private String name;

    @Option(names = "--role", required = true, paramLabel = ROLES, description = "The new role.")
    private Role role;

    @Override
    protected void run(Office office) {
      office.people().setRole(name, role);
      terminal().out().println("The role of " + name + " is now " + role.label() + ".");
    }
  }

  @Command(description = "Stop a person from signing in. Their name stays on their changes.")
  static final class Remove extends OfficeCommand {
    @Parameters(paramLabel = "NAME", description = "The person.")
    private String name;

    @Override
    protected void run(Office office) {
      office.people().remove(name);
      terminal().out().println(name + " can no longer sign in.");
    }
  }

  @Command(description = "List the people who can sign in.")
  static final class ListAll extends OfficeCommand {
    @Mixin private FormatOption format;

    @Override
    protected void run(Office office) {
      format.print(
          Report.rows(office.people().all())
              .field("name", Person::name)
              .field("role", person -> person.role().label())
              .build(),
          terminal());
    }
  }

  @SuppressWarnings("SystemConsoleNull")
  private static String password(Terminal terminal) throws IOException {
    Console console = System.console();
    if (console == null || !terminal.in().equals(System.in)) {
      Reader in = new InputStreamReader(terminal.in(), StandardCharsets.UTF_8);
      return Require.present("A password on standard input", new BufferedReader(in).readLine());
    }
    char[] first = Require.present("A password", console.readPassword("Password: "));
    if (!Arrays.equals(first, console.readPassword("Once more: "))) {
      throw new Refused("The two passwords differ, so nothing was changed.");
    }
    return new String(first);
  }
}
