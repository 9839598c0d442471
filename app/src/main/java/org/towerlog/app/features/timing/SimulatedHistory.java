package org.towerlog.app.features.timing;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.platform.workspace.SimulatedRun;
import org.towerlog.store.Edit;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.store.timing.ModelChoice;

/** Earlier years for the demo: its own run, at other sizes and a few days early or late. */
final class SimulatedHistory {
  private static final int YEARS = 10;
  private static final int DAYS = 62;

  private SimulatedHistory() {}

  static void add(Edit edit, SimulatedRun run) {
    Random random = new Random(6);
    Site site = run.site();
    for (int year = run.year() - YEARS; year < run.year(); year++) {
      int late = (int) Math.round(2.5 * random.nextGaussian());
      for (String species : site.species()) {
        double size = StrictMath.exp(0.35 * random.nextGaussian() - 0.05);
        double spell = 0;
        Map<LocalDate, DailyHistory.PastDay> days = new TreeMap<>();
        for (LocalDate date : run.firstDay().datesUntil(run.firstDay().plusDays(DAYS)).toList()) {
          spell = 0.6 * spell + 0.25 * random.nextGaussian();
          double fish = size * StrictMath.exp(spell) * run.expected(species, date.minusDays(late));
          days.put(
              site.dateIn(year, MonthDay.from(date)),
              new DailyHistory.PastDay(3 * Math.rint(fish / 3), DailyHistory.Source.TOWER));
        }
        edit.put(DailyHistory.KIND, site.id(), new DailyHistory(year, species, days));
      }
    }
    edit.put(
        ModelChoice.KIND,
        site.id(),
        new ModelChoice(Modelling.STANDARD, MonthDay.from(run.firstDay())));
  }
}
