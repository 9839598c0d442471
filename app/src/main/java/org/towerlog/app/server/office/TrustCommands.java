package org.towerlog.app.server.office;

import java.util.Locale;
import org.towerlog.app.escapement.SisterPair;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.server.office.publish.PublicPages;
import org.towerlog.store.Require;
import org.towerlog.sync.office.AccessLog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that say who else may see a site's estimates, and who has done what. */
final class TrustCommands {
  private TrustCommands() {}

  @Command(description = "Let a site's laptops have the estimates of the sister that it names.")
  static final class AllowSister extends OfficeCommand {
    @Parameters(index = "0", paramLabel = "SITE", description = "The site that gets them.")
    private String site;

    @Parameters(index = "1", paramLabel = "SISTER", description = "The site that they are of.")
    private String sister;

    @Option(
        names = "--undo",
        description = "Withdraw it. What was sent stays in the site's history.")
    private boolean undo;

    @Override
    protected void run(Office office) {
      if (!undo) {
        office.workspace().site(sister);
      }
      office.sisters().allow(site, sister, !undo);
      boolean anyway =
          undo
              && office
                  .workspace()
                  .findSite(site)
                  .flatMap(found -> SisterPair.of(office.workspace(), found))
                  .filter(pair -> pair.sister().id().equals(sister) && pair.grant().sent())
                  .isPresent();
      String outcome = undo ? "may no longer have" : "may have";
      terminal()
          .out()
          .printf(
              "%s %s the estimates of %s.%n",
              site, anyway ? "needs no admin's leave, and still gets" : outcome, sister);
    }
  }

  @Command(description = "List the sites that name a sister, and whether they get its estimates.")
  static final class ListSisters extends OfficeCommand {
    @Mixin private FormatOption format;

    @Override
    protected void run(Office office) {
      format.print(
          Report.rows(SisterPair.all(office.workspace()))
              .field("site", pair -> pair.site().id())
              .field("sister", pair -> pair.sister().id())
              .field("sent", pair -> pair.grant().sent())
              .field(
                  "why",
                  pair -> pair.grant().sent() ? pair.grant().name().toLowerCase(Locale.ROOT) : null)
              .build(),
          terminal());
    }
  }

  @Command(
      description = "List sign-ins, failed ones, and changes to who may do what, newest first.")
  static final class Log extends OfficeCommand {
    @Option(names = "--last", paramLabel = "N", description = "How many lines (default: 1000).")
    private int last = 1000;

    @Mixin private FormatOption format;

    @Override
    protected void run(Office office) {
      Require.between("--last", last, 1, 1_000_000);
      format.print(
          Report.rows(office.log().before(Long.MAX_VALUE, last))
              .field("at", AccessLog.Line::at)
              .field("event", line -> line.event().code())
              .field("subject", AccessLog.Line::subject)
              .field("detail", AccessLog.Line::detail)
              .field("by", AccessLog.Line::actor)
              .build(),
          terminal());
    }
  }

  @Command(description = "Give a site a page of its signed-off days that needs no sign-in.")
  static final class Publish extends OfficeCommand {
    @Parameters(paramLabel = "SITE", description = "The site.")
    private String site;

    @Option(names = "--undo", description = "Take the page down.")
    private boolean undo;

    @Override
    protected void run(Office office) {
      office.published().set(office.workspace().site(site).id(), !undo);
      terminal()
          .out()
          .println(
              undo
                  ? site + " has no public page."
                  : "The public page is at " + PublicPages.path(site) + ".");
    }
  }
}
