package org.towerlog.app.server.office;

import java.util.List;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.output.Report;
import org.towerlog.sync.office.Device;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that say which laptops may sync. */
final class DeviceCommands {
  private DeviceCommands() {}

  @Command(description = "Let a laptop sync some sites. Its token is the last line, shown once.")
  static final class Add extends OfficeCommand {
    @Parameters(paramLabel = "NAME", description = "A name for the laptop.")
    private String name;

    @Option(
        names = "--sites",
        required = true,
        split = ",",
        paramLabel = "ID",
        description = "The sites that it may read and write. They need not exist here yet.")
    private List<String> sites;

    @Override
    protected boolean refusesLaptop() {
      return true;
    }

    @Override
    protected void run(Office office) {
      String token = office.devices().add(name, sites);
      office.folder().mark();
      sites.stream()
          .filter(site -> office.workspace().findSite(site.strip()).isEmpty())
          .forEach(
              site ->
                  terminal()
                      .err()
                      .println(
                          "There is no site " + site + " here yet; the first sync will bring it."));
      terminal().err().println("On the laptop, run: towerlog sync --office URL --token TOKEN");
      terminal().out().println(token);
    }
  }

  @Command(description = "Change the sites that a laptop may sync. Its token stays the same.")
  static final class SetSites extends OfficeCommand {
    @Parameters(paramLabel = "NAME", description = "The laptop's name.")
    private String name;

    @Option(
        names = "--sites",
        required = true,
        split = ",",
        paramLabel = "ID",
        description = "All the sites that it may read and write from now on.")
    private List<String> sites;

    @Override
    protected void run(Office office) {
      office.devices().setSites(name, sites);
      terminal().out().println(name + " may now sync " + String.join(", ", sites) + ".");
    }
  }

  @Command(description = "Shut a laptop's token out at once. What it has sent stays.")
  static final class Revoke extends OfficeCommand {
    @Parameters(paramLabel = "NAME", description = "The laptop's name.")
    private String name;

    @Override
    protected void run(Office office) {
      office.devices().revoke(name);
      terminal().out().println("The token of " + name + " is revoked.");
    }
  }

  @Command(description = "List the laptops that have been given a token.")
  static final class ListAll extends OfficeCommand {
    @Mixin private FormatOption format;

    @Override
    protected void run(Office office) {
      format.print(
          Report.rows(office.devices().all())
              .field("name", Device::name)
              .field("sites", Device::sites)
              .field("added_at", Device::addedAt)
              .field("last_sync", Device::seenAt)
              .field("revoked_at", Device::revokedAt)
              .build(),
          terminal());
    }
  }
}
