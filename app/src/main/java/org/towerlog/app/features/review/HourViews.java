package org.towerlog.app.features.review;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.web.Pickers;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Estimate;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Point;
import org.towerlog.ui.chart.Series;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.review.HourGrid;
import org.towerlog.ui.review.HourStrip;
import org.towerlog.ui.review.HoursPage;

/** A season by hour: the grid of every count, and passage by time of day. */
final class HourViews {
  private static final int SHADES = 4;

  private HourViews() {}

  /** The newest day comes first. */
  static HourGrid grid(TowerLog log, Escapement season, SignOffs signOffs, LocalDateTime now) {
    String species = season.key().species();
    double most =
        log.dates().stream()
            .flatMapToDouble(d -> Arrays.stream(log.hours(d, species)))
            .filter(y -> y > 0)
            .max()
            .orElse(1);
    Protocol protocol = log.site().protocol();
    List<HourGrid.Row> rows = new ArrayList<>();
    if (!log.dates().isEmpty()) {
      for (LocalDate date = log.dates().last();
          !date.isBefore(log.dates().first());
          date = date.minusDays(1)) {
        double[] values = log.hours(date, species);
        List<HourGrid.Cell> cells = new ArrayList<>();
        for (LocalDateTime time : log.site().hoursOf(date)) {
          int hour = time.getHour();
          cells.add(
              cell(
                  log.at(time.toLocalDate(), hour),
                  values[protocol.placeOf(hour)],
                  most,
                  protocol.counts(hour) && !time.plusHours(1).isAfter(now)));
        }
        Estimate estimate = season.season().on(date).estimate();
        rows.add(
            new HourGrid.Row(
                date,
                Urls.day(log.site(), date),
                cells,
                estimate == null ? "–" : Words.fish(estimate.value()),
                signOffs.status(date).mark()));
      }
    }
    return new HourGrid(
        Words.name(species) + " by day and hour",
        IntStream.range(0, 24).map(protocol::hourAt).boxed().toList(),
        protocol.asksClarity(),
        rows);
  }

  /** The morning's day, with a link to each hour. */
  static HourStrip strip(Morning morning, String species) {
    Site site = morning.site();
    TowerLog log = morning.log();
    double[] values = log.hours(morning.date(), species);
    double most = Arrays.stream(values).filter(y -> y > 0).max().orElse(1);
    List<HourStrip.Hour> hours = new ArrayList<>();
    for (LocalDateTime time :
        log.dates().floor(morning.date()) == null
            ? List.<LocalDateTime>of()
            : site.hoursOf(morning.date())) {
      LocalDate date = time.toLocalDate();
      int hour = time.getHour();
      if (site.protocol().counts(hour)) {
        hours.add(
            new HourStrip.Hour(
                hour,
                cell(log.at(date, hour), values[site.protocol().placeOf(hour)], most, true),
                Urls.count(site, date, hour, site.protocol().countedSections().get(0))));
      }
    }
    return new HourStrip(
        new Link("Open " + Words.day(morning.date()), Urls.day(site, morning.date())),
        hours.isEmpty() ? "" : Words.name(species) + " by hour. " + morning.hoursCounted() + ".",
        hours);
  }

  /** The season's hours, on a page of their own. */
  static void show(Request request) {
    Workspace workspace = request.workspace();
    SeasonKey key = request.season();
    String title = Words.name(key.species()) + " by hour, " + key.year();

    TowerLog log = TowerLog.of(workspace, key.site(), key.year());
    request.page(
        title,
        new HoursPage(
            title,
            Pickers.yearAndSpecies(workspace, key, "hours"),
            grid(
                log,
                Seasons.best(workspace, key),
                SignOffs.of(workspace, key.site(), key.year()),
                workspace.now(key.site())),
            byHour(log, key.species())));
  }

  private static HourGrid.Cell cell(List<Count> counts, double fish, double most, boolean due) {
    if (counts.isEmpty()) {
      return due ? new HourGrid.Cell("?", "", "m") : new HourGrid.Cell("", "", "");
    }
    int worst = 0;
    for (Count count : counts) {
      worst = Math.max(worst, Objects.requireNonNullElse(count.clarity(), 0));
    }
    String clarity = worst == 0 ? "" : Integer.toString(worst);
    if (Double.isNaN(fish)) {
      return new HourGrid.Cell("✕", clarity, "x");
    }
    int shade = fish <= 0 ? 0 : (int) Math.ceil(SHADES * fish / most);
    return new HourGrid.Cell(Long.toString(Math.round(fish)), clarity, Integer.toString(shade));
  }

  /** The mean of each hour's usable counts, so that hours often missed are not understated. */
  static Chart byHour(TowerLog log, String species) {
    List<double[]> days = log.dates().stream().map(date -> log.hours(date, species)).toList();
    List<Point> points = new ArrayList<>();
    for (int hour = 0; hour < 24; hour++) {
      int column = log.site().protocol().placeOf(hour);
      DoubleSummaryStatistics counts =
          days.stream()
              .mapToDouble(day -> day[column])
              .filter(y -> !Double.isNaN(y))
              .summaryStatistics();
      double mean = counts.getCount() == 0 ? Double.NaN : counts.getAverage();
      points.add(
          Point.at(hour, mean)
              .labelled(
                  Words.hour(hour)
                      + ": "
                      + Words.number(mean, 1)
                      + ", from "
                      + Words.count(counts.getCount(), "count"),
                  null));
    }
    return Chart.of(
        Words.name(species) + " by hour of day",
        "Hour",
        "Mean net fish in a usable count",
        List.of(new Series("", Series.Shape.BARS, Series.Ink.SOLID, points)));
  }
}
