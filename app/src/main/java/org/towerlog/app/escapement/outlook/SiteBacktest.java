package org.towerlog.app.escapement.outlook;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.towerlog.app.escapement.history.History;
import org.towerlog.app.escapement.history.ModelInputs;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.escapement.history.SeasonCalendar;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.forward.ForwardBacktest;
import org.towerlog.estimates.timing.forward.ForwardScore.Answer;
import org.towerlog.estimates.timing.models.Backtest;
import org.towerlog.estimates.timing.models.Model;
import org.towerlog.estimates.timing.models.Plan;
import org.towerlog.estimates.timing.models.Score;
import org.towerlog.estimates.timing.models.Task;
import org.towerlog.estimates.timing.outlook.UsualDates;
import org.towerlog.estimates.timing.remainder.Coefficients;
import org.towerlog.estimates.timing.remainder.Habit;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

/** A backtest of some sites' own finished seasons. Their trials are pooled. */
public record SiteBacktest(Workspace workspace, List<Site> sites, String species) {
  /** The part of the year to test: the 54 days from the site's day 1, if most fish pass in them. */
  public UsualDates usualDates() {
    Site site = sites.get(0);
    SeasonCalendar calendar = new SeasonCalendar(site);
    DirectDays days = calendar.toModel(History.passage(workspace, site, species)).own();
    MonthDay first = calendar.toModel(Modelling.of(workspace, site).dayOne());
    MonthDay last = MonthDay.from(first.atYear(2001).plusDays(Plan.USUAL_LENGTH - 1));
    double inside =
        days.only(
                date -> !MonthDay.from(date).isBefore(first) && !MonthDay.from(date).isAfter(last))
            .sum();
    UsualDates usual = inside > days.sum() / 2 ? new UsualDates(first, last) : UsualDates.of(days);
    if (usual == null) {
      throw new Refused(
          "There is no history of "
              + species
              + " at "
              + site.id()
              + " to test on. Import daily history first.");
    }
    return new UsualDates(calendar.fromModel(usual.first()), calendar.fromModel(usual.last()));
  }

  public List<Score> run(UsualDates dates, List<Model> models, long seed, DoubleConsumer progress) {
    SeasonCalendar calendar = new SeasonCalendar(sites.get(0));
    MonthDay from = calendar.toModel(dates.first());
    MonthDay to = calendar.toModel(dates.last());
    if (!from.isBefore(to)) {
      throw new Refused("to", "must come later in the season than from.");
    }
    return new Backtest(Plan.between(from, to), models, seed).run(rivers(models), progress);
  }

  /**
   * Foretells each year from the years before it.
   *
   * @param models those to be tried beside the regression and the standard outlook
   */
  public List<Answer> forward(List<Model> models, long seed) {
    ForwardBacktest test =
        new ForwardBacktest(Habit.of(species), Coefficients.FITTED, models, seed);
    List<Answer> answers =
        rivers(models).stream()
            .flatMap(river -> test.run(river.passage(), river.dayOne()).stream())
            .toList();
    if (answers.isEmpty()) {
      throw new Refused(
          ("A forward test needs a year of %s that was counted to its end, with %d years before it."
                  + " There is none. Import daily history first.")
              .formatted(species, ForwardBacktest.YEARS_NEEDED));
    }
    return answers;
  }

  private List<Backtest.River> rivers(List<Model> models) {
    SeasonCalendar calendar = new SeasonCalendar(sites.get(0));
    List<Backtest.River> rivers = new ArrayList<>();
    for (Site site : sites) {
      if (!site.seasonStart().equals(sites.get(0).seasonStart())) {
        throw new Refused(
            "Sites can be tested together only if their seasons start on the same day.");
      }
      Passage all = History.passage(workspace, site, site.requireSpecies(species));
      Map<LocalDate, double[]> shifts = new TreeMap<>();
      if (models.contains(Model.NORMAL_CURVE_A)) {
        Years.counted(workspace, site)
            .forEach(
                year ->
                    shifts.putAll(
                        ModelInputs.shifts(workspace, new SeasonKey(site, year, species))));
      }
      Passage finished =
          ModelInputs.finished(workspace, site, new Passage(all.own(), all.sister(), shifts));
      rivers.add(
          new Backtest.River(
              calendar.toModel(finished),
              calendar.toModel(Modelling.of(workspace, site).dayOne())));
    }
    return rivers;
  }

  /** A task in words: "3-day gap", or "outlook 10 Jul". */
  public String name(Task task) {
    return task instanceof Task.Ahead ahead
        ? "outlook "
            + Words.day(new SeasonCalendar(sites.get(0)).fromModel(ahead.asOf()).atYear(2004))
        : ((Task.Gap) task).days() + "-day gap";
  }
}
