package org.towerlog.app.server.demo;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.features.sync.OfficeFolder;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.demo.DemoRiver.Run;
import org.towerlog.store.Address;
import org.towerlog.store.Author;
import org.towerlog.store.Revision;
import org.towerlog.store.Revisions;
import org.towerlog.store.Secrets;
import org.towerlog.store.site.CountingHours;
import org.towerlog.store.site.Fill;
import org.towerlog.store.site.Gear;
import org.towerlog.store.site.Goal;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.SeasonClosing;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;
import org.towerlog.store.tower.SignOff;
import org.towerlog.sync.office.AccessLog;
import org.towerlog.sync.office.Contacts;
import org.towerlog.sync.office.Devices;
import org.towerlog.sync.office.People;
import org.towerlog.sync.office.PublishedSites;
import org.towerlog.sync.office.Role;
import org.towerlog.ui.Words;

/**
 * Seven simulated rivers of different designs, of which one is silent, one has a conflict, one is
 * closed and one is published.
 */
public final class OfficeDemo {
  /** Whom the demo signs in. */
  public static final String ADMIN = "Demo admin";

  private static final Author SIMULATION = new Author("Simulation", "Simulated for the demo", true);

  private final Workspace workspace;
  private final ZoneId zone = ZoneId.systemDefault();
  private final LocalDate today;

  private OfficeDemo(Workspace workspace) {
    this.workspace = workspace;
    this.today = LocalDate.ofInstant(workspace.clock().instant(), zone);
  }

  /** Simulates the rivers, unless they are there already. */
  public static void fill(Workspace workspace) {
    new OfficeFolder(workspace).markAsDemo();
    if (workspace.sites().isEmpty()) {
      new OfficeDemo(workspace).simulate();
    }
  }

  private void simulate() {
    Protocol banks = protocol(10, List.of("left", "right"), CountingHours.ALL, 0, Gear.TOWER);
    Protocol daylight = protocol(20, List.of(), new CountingHours(4, 24), 0, Gear.TOWER);
    Protocol untilFour = protocol(30, List.of(), CountingHours.ALL, 16, Gear.VIDEO);
    Protocol sonar = protocol(30, List.of(), CountingHours.ALL, 0, Gear.SONAR);
    Protocol weir = protocol(60, List.of(), CountingHours.ALL, 0, Gear.WEIR);
    DemoRiver alder =
        river(
            "Alder River",
            Protocol.STANDARD,
            "birch",
            new Goal(3300, 6500),
            1.15,
            run("chinook", 4800, -2),
            run("chum", 11_000, 7));
    DemoRiver cedar =
        river(
            "Cedar River",
            banks,
            null,
            new Goal(150_000, 400_000),
            1.3,
            run("sockeye", 240_000, -5));
    DemoRiver goose =
        river("Goose Creek", daylight, null, new Goal(900, 2000), 1, run("chinook", 1400, -42));
    camp(alder, 3);
    camp(
        river(
            "Birch River",
            Protocol.STANDARD,
            "alder",
            new Goal(2800, 5700),
            0.55,
            run("chinook", 3600, -1),
            run("chum", 6000, 9)),
        4);
    camp(cedar, 2);
    camp(
        river("Dogwood Creek", untilFour, null, new Goal(2000, 4500), 0.8, run("coho", 2900, 3)),
        1);
    camp(river("Elk River", sonar, null, new Goal(40_000, 90_000), 1, run("chum", 60_000, -3)), 75);
    camp(
        river(
            "Fireweed Creek",
            weir,
            null,
            new Goal(12_000, 30_000),
            1.1,
            run("sockeye", 19_000, -8)),
        1);
    camp(goose, 14 * 24);
    disagree(cedar.site(), today.minusDays(2));
    workspace
        .store()
        .edit(
            SIMULATION,
            edit ->
                edit.put(
                    SeasonClosing.KIND,
                    goose.site().id(),
                    new SeasonClosing(
                        goose.year(),
                        "Crew lead",
                        goose.lastDay().plusDays(1),
                        List.of(),
                        null,
                        Map.of())));
    new PublishedSites(log()).set(alder.site().id(), true);
    new People(log()).add(ADMIN, Role.ADMIN, Secrets.random());
  }

  /**
   * Gives the river a laptop that last synced so long ago, and a lead who had signed off all but
   * the last day.
   */
  private void camp(DemoRiver river, int hoursAgo) {
    Site site = river.site();
    Instant heard = workspace.clock().instant().minus(Duration.ofHours(hoursAgo));
    // A recent sync is taken to hold all of yesterday, whatever the hour at which the demo starts.
    LocalDateTime until =
        LocalDateTime.ofInstant(hoursAgo < 24 ? workspace.clock().instant() : heard, zone);
    workspace
        .store()
        .edit(
            SIMULATION,
            edit -> {
              river.simulate(edit, until);
              river
                  .firstDay()
                  .datesUntil(site.dayOf(until).minusDays(1))
                  .filter(day -> !day.isAfter(river.lastDay()))
                  .forEach(
                      day ->
                          edit.put(
                              SignOff.KIND,
                              site.id(),
                              new SignOff(
                                  day,
                                  "Crew lead",
                                  SignOffs.fingerprint(workspace, edit, site, day))));
              return site;
            });
    String laptop = Words.name(site.id()) + " laptop";
    Devices devices = new Devices(workspace.store().database(), Clock.fixed(heard, zone));
    String token = new Devices(log()).add(laptop, List.of(site.id()));
    devices.withToken(token).ifPresent(devices::seen);
    new OfficeFolder(workspace)
        .contacts()
        .note(new Contacts.Contact(site.id(), heard, laptop, false));
  }

  /** A second laptop has its own count of one hour. */
  private void disagree(Site site, LocalDate date) {
    Count count =
        new Count(
            date,
            9,
            "left",
            "Relief crew",
            2,
            null,
            Map.of("sockeye", new Passage(61, 2)),
            null,
            null);
    Revision rival =
        new Revision(
            new Address(site.id(), Count.KIND.name(), count.key()),
            count.period(),
            List.of(),
            Count.KIND.encode(count),
            SIMULATION,
            workspace.clock().instant().truncatedTo(ChronoUnit.MILLIS),
            "spare");
    workspace.store().database().write(sql -> new Revisions(sql).add(rival));
  }

  private AccessLog log() {
    return new AccessLog(workspace.store().database(), workspace.clock(), SIMULATION.name());
  }

  private Run run(String species, int fish, int peakInDays) {
    return new Run(species, fish, today.plusDays(peakInDays));
  }

  /** The goal is that of the first run. */
  private DemoRiver river(
      String name,
      Protocol protocol,
      @Nullable String sister,
      Goal goal,
      double strength,
      Run... runs) {
    boolean inOneYear = today.minusDays(80).getYear() == today.plusDays(60).getYear();
    Site site =
        new Site(
            name.substring(0, name.indexOf(' ')).toLowerCase(Locale.ROOT),
            name + " (simulated)",
            zone,
            Stream.of(runs).map(Run::species).toList(),
            Map.of(runs[0].species(), goal),
            protocol,
            List.of(),
            sister,
            inOneYear ? Site.NEW_YEAR : MonthDay.of(7, 1));
    return new DemoRiver(site, List.of(runs), strength);
  }

  private static Protocol protocol(
      int minutes, List<String> sections, CountingHours hours, int dayStart, Gear gear) {
    return new Protocol(minutes, 3, sections, 3, hours, dayStart, Fill.SHIFT_MEAN, 0, gear);
  }
}
