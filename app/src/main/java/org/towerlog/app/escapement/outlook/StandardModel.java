package org.towerlog.app.escapement.outlook;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.history.ModelInputs;
import org.towerlog.app.escapement.history.SeasonCalendar;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.Prediction;
import org.towerlog.estimates.timing.remainder.Coefficients;
import org.towerlog.estimates.timing.remainder.Forecast;
import org.towerlog.estimates.timing.remainder.Habit;
import org.towerlog.estimates.timing.remainder.Remainder;
import org.towerlog.store.timing.PreseasonForecast;

/**
 * The standard outlook in a site's own dates. Long gaps between counted days are filled just as the
 * season's total fills them, and {@link Remainder} draws all the other days.
 */
final class StandardModel implements GapModel {
  private final ModelInputs inputs;
  private final SeasonCalendar calendar;
  private final Remainder remainder;

  StandardModel(ModelInputs inputs, @Nullable PreseasonForecast forecast) {
    SeasonKey key = inputs.key();
    this.inputs = inputs;
    calendar = new SeasonCalendar(key.site());
    remainder =
        new Remainder(
            calendar.toModel(inputs.history()).own(),
            key.year(),
            Habit.of(key.species()),
            Coefficients.FITTED,
            forecast == null
                ? null
                : new Forecast(forecast.estimate(), forecast.lower90(), forecast.upper90()));
  }

  int years() {
    return remainder.years();
  }

  /** Dates that the run covers, its ends among them. */
  List<LocalDate> reach(Passage seen) {
    Passage moved = calendar.toModel(seen);
    remainder.requireEnough(moved.own());
    return remainder.reach(moved.own()).stream()
        .map(date -> calendar.fromModel(MonthDay.from(date)))
        .map(day -> inputs.key().site().dateIn(inputs.key().year(), day))
        .toList();
  }

  @Override
  public Prediction predict(Passage season, List<LocalDate> dates, long seed) {
    GapModel ahead = calendar.inSiteDates(remainder);
    Prediction gaps = gaps(season, dates, seed);
    if (gaps == null) {
      return ahead.predict(season, dates, seed);
    }
    List<LocalDate> others = dates.stream().filter(date -> !gaps.dates().contains(date)).toList();
    return others.isEmpty() ? gaps : joined(gaps, ahead.predict(season, others, seed), dates);
  }

  /** Null when there is no long gap, or the gap model cannot fill it. */
  private @Nullable Prediction gaps(Passage season, List<LocalDate> dates, long seed) {
    NavigableMap<LocalDate, Double> counted = season.own().fish();
    List<LocalDate> between =
        dates.stream()
            .filter(date -> counted.lowerKey(date) != null && counted.higherKey(date) != null)
            .toList();
    if (between.isEmpty()) {
      return null;
    }
    try {
      GapModel model = inputs.model();
      List<LocalDate> reached = between.stream().filter(model::reaches).toList();
      return reached.isEmpty() ? null : model.predict(season, reached, seed);
    } catch (CannotEstimate e) {
      return null;
    }
  }

  private static Prediction joined(Prediction gaps, Prediction others, List<LocalDate> dates) {
    double[][] draws = new double[others.draws().length][dates.size()];
    for (Prediction part : List.of(gaps, others)) {
      int[] places = part.dates().stream().mapToInt(dates::indexOf).toArray();
      for (int draw = 0; draw < draws.length; draw++) {
        double[] fish = part.draws()[draw % part.draws().length];
        for (int d = 0; d < places.length; d++) {
          draws[draw][places[d]] = fish[d];
        }
      }
    }
    return new Prediction(dates, draws, others.diagnostics(), gaps.cautions());
  }
}
