package org.towerlog.app.escapement.history;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.Prediction;
import org.towerlog.store.site.Site;

/**
 * The models take a season to lie within one year of the calendar. Where a site's season starts on
 * another day than 1 January, its dates are moved back for them, so that it starts on that day.
 */
public record SeasonCalendar(Site site) {
  private static final int COMMON_YEAR = 2001;
  private static final int DAYS = 365;
  private static final MonthDay LEAP_DAY = MonthDay.of(2, 29);

  public MonthDay toModel(MonthDay day) {
    return shifted(day, -offset());
  }

  public MonthDay fromModel(MonthDay day) {
    return shifted(day, offset());
  }

  /** The date as the models see it. A moved 29 February falls on the 28th's place. */
  public LocalDate toModel(LocalDate date) {
    return toModel(MonthDay.from(date)).atYear(site.seasonOf(date));
  }

  public Passage toModel(Passage passage) {
    if (offset() == 0) {
      return passage;
    }
    Passage kept = passage.only(date -> !MonthDay.from(date).equals(LEAP_DAY));
    return new Passage(
        new DirectDays(toModel(kept.own().fish())),
        new DirectDays(toModel(kept.sister().fish())),
        toModel(kept.shifts()));
  }

  /** A model that was fitted to moved dates, as one that takes and gives the site's own. */
  public GapModel inSiteDates(GapModel model) {
    return new GapModel() {
      @Override
      public Prediction predict(Passage season, List<LocalDate> dates, long seed) {
        List<LocalDate> moved = dates.stream().map(date -> toModel(date)).toList();
        Prediction prediction = model.predict(toModel(season), moved, seed);
        return new Prediction(
            dates, prediction.draws(), prediction.diagnostics(), prediction.cautions());
      }

      @Override
      public boolean reaches(LocalDate date) {
        return model.reaches(toModel(date));
      }
    };
  }

  private <T> NavigableMap<LocalDate, T> toModel(Map<LocalDate, T> byDate) {
    NavigableMap<LocalDate, T> moved = new TreeMap<>();
    byDate.forEach((date, value) -> moved.put(toModel(date), value));
    return moved;
  }

  private int offset() {
    return site.firstDay(COMMON_YEAR).getDayOfYear() - 1;
  }

  private static MonthDay shifted(MonthDay day, int days) {
    int place = Math.floorMod(day.atYear(COMMON_YEAR).getDayOfYear() - 1 + days, DAYS);
    return days == 0 ? day : MonthDay.from(LocalDate.ofYearDay(COMMON_YEAR, place + 1));
  }
}
