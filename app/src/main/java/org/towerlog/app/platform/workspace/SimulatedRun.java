package org.towerlog.app.platform.workspace;

import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.towerlog.store.site.Goal;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;

/**
 * The truth behind the demo: how many fish pass, and when the river is in flood.
 *
 * @param now the site's wall clock; nothing is simulated from its hour on
 */
public record SimulatedRun(Site site, LocalDateTime now) {
  private static final int DAYS_SO_FAR = 24;

  public static SimulatedRun at(Clock clock) {
    LocalDateTime now = LocalDateTime.now(clock);
    Site site =
        new Site(
            "demo",
            "Demo River (simulated)",
            clock.getZone(),
            List.of("chinook", "chum"),
            Map.of("chinook", new Goal(3300, 6500)),
            Protocol.STANDARD,
            List.of("left", "right"),
            null,
            seasonStart(now.toLocalDate()));
    return new SimulatedRun(site, now);
  }

  /** The calendar year, unless the run would cross its end. */
  private static MonthDay seasonStart(LocalDate today) {
    boolean inOneYear = today.minusDays(DAYS_SO_FAR + 5).getYear() == today.plusDays(45).getYear();
    return inOneYear ? Site.NEW_YEAR : MonthDay.of(7, 1);
  }

  public LocalDate today() {
    return now.toLocalDate();
  }

  public int year() {
    return site.seasonOf(today());
  }

  /** The first day on which the tower was manned. */
  public LocalDate firstDay() {
    return today().minusDays(DAYS_SO_FAR);
  }

  /** The five days on which the water is too muddy to count. */
  public List<LocalDate> flood() {
    return today().minusDays(12).datesUntil(today().minusDays(7)).toList();
  }

  /** The fish expected on a day. Chinook peak two days ago, and chum in nine days' time. */
  public double expected(String species, LocalDate date) {
    boolean chinook = species.equals("chinook");
    double days = ChronoUnit.DAYS.between(today(), date) - (chinook ? -2.0 : 9.0);
    double spread = chinook ? 8 : 9;
    double pulse = 1 + 0.25 * StrictMath.sin(days * 1.1);
    return (chinook ? 250 : 420) * pulse * StrictMath.exp(-days * days / (2 * spread * spread));
  }

  /** The fish expected in 20 minutes of an hour. Most move in the early morning. */
  public double expected(String species, LocalDate date, int hour) {
    return expected(species, date) / 72 * (1 + 0.4 * StrictMath.cos((hour - 4) * Math.PI / 12));
  }

  /** A Poisson draw. */
  public static int draw(double mean, RandomGenerator random) {
    int fish = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      fish++;
    }
    return fish;
  }
}
