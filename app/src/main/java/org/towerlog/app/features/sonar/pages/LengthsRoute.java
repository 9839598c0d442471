package org.towerlog.app.features.sonar.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.towerlog.app.escapement.sonar.SitePriors;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.escapement.sonar.Split;
import org.towerlog.app.features.sonar.DayWorking;
import org.towerlog.app.features.sonar.SonarUrls;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Point;
import org.towerlog.ui.chart.Series;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.sonar.LengthsPage;

/** The lengths, the fitted curves and the days that follow from them. */
final class LengthsRoute {
  private static final int BIN_MM = 20;

  private LengthsRoute() {}

  static void show(Request request) {
    SonarLog log = SonarPages.log(request);
    List<Notice> notices = new ArrayList<>(SonarPages.notices(Tone.WARN, log.warnings()));
    Split split = split(request.workspace(), log, notices);
    boolean noFish = log.counts().fish().isEmpty();
    if (noFish) {
      notices.add(
          new Notice(
              Tone.PLAIN,
              "No sonar fish have been counted this season.",
              new Link("Add files", Urls.page(log.site(), "import"))));
    }
    Split.Fit fit = split.fit();
    request.page(
        "Sonar lengths",
        new LengthsPage(
            SonarPages.head(request, log, "/lengths"),
            notices,
            figures(log, split),
            log.counts().fish().stream().allMatch(one -> one.lengthMm() == 0)
                ? null
                : chart(log, split),
            fit == null ? null : new Notice(fit.converged() ? Tone.GOOD : Tone.BAD, fit.verdict()),
            days(log, split),
            fit == null ? null : parameters(fit),
            SonarUrls.tab(log.site(), log.year(), "/setup")));
  }

  /** A split that cannot be made has no shares, and its reason joins the notices. */
  private static Split split(Workspace workspace, SonarLog log, List<Notice> notices) {
    try {
      Split split = Split.usual(workspace, log);
      if (split.fit() != null) {
        notices.addAll(
            SonarPages.notices(Tone.WARN, SitePriors.of(workspace, log, log.plan()).warnings()));
      }
      return split;
    } catch (CannotEstimate e) {
      notices.add(new Notice(Tone.BAD, String.valueOf(e.getMessage())));
      return new Split(List.of(), new double[0], null);
    }
  }

  private static List<Figure> figures(SonarLog log, Split split) {
    String leftOut = log.leftOut().isEmpty() ? "None was left out" : "Left out: " + log.leftOut();
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                new Figure(
                    "Fish counted", Words.fish(log.counts().fish().size()), leftOut, "#days")));
    for (Split.Share share : split.shares()) {
      figures.add(
          new Figure(
              Words.name(share.species()) + " among them",
              Words.fish(share.fish().value()),
              "SD " + Words.fish(share.fish().se()),
              "#how"));
    }
    return figures;
  }

  private static Chart chart(SonarLog log, Split split) {
    int shortest = log.plan().shortestMm();
    NavigableMap<Integer, Long> bins =
        log.counts().fish().stream()
            .filter(one -> one.lengthMm() > 0)
            .collect(
                Collectors.groupingBy(
                    one -> (one.lengthMm() - shortest) / BIN_MM,
                    TreeMap::new,
                    Collectors.counting()));
    List<Point> bars = new ArrayList<>();
    for (int bin = bins.firstKey(); bin <= bins.lastKey() + 1; bin++) {
      int from = shortest + bin * BIN_MM;
      long fish = bins.getOrDefault(bin, 0L);
      bars.add(
          Point.at(from + BIN_MM / 2.0, (double) fish)
              .labelled(from + " to " + (from + BIN_MM - 1) + " mm: " + fish + " fish", null));
    }
    List<Series> series =
        new ArrayList<>(List.of(new Series("Measured", Series.Shape.BARS, Series.Ink.FAINT, bars)));
    if (split.fit() != null) {
      double[] first = split.shares().get(0).fishPerMm();
      double[] second = split.shares().get(1).fishPerMm();
      int longest = (int) bars.get(bars.size() - 1).x();
      series.add(
          curve(
              "Both together",
              Series.Ink.LIGHT,
              MathArrays.ebeAdd(first, second),
              shortest,
              longest));
      series.add(
          curve(
              Words.name(split.shares().get(0).species()),
              Series.Ink.SOLID,
              first,
              shortest,
              longest));
      series.add(
          curve(
              Words.name(split.shares().get(1).species()),
              Series.Ink.HATCHED,
              second,
              shortest,
              longest));
    }
    return Chart.of(
        "Measured lengths and the fitted curves",
        "Length on the sonar (mm)",
        "Fish in each " + BIN_MM + " mm",
        series);
  }

  private static Series curve(
      String name, Series.Ink ink, double[] fishPerMm, int shortest, int longest) {
    return new Series(
        name,
        Series.Shape.LINE,
        ink,
        IntStream.range(0, fishPerMm.length)
            .mapToObj(i -> Point.at(i * Split.CURVE_STEP_MM, BIN_MM * fishPerMm[i]))
            .filter(point -> point.x() >= shortest && point.x() <= longest)
            .toList());
  }

  private static DataTable days(SonarLog log, Split split) {
    DataTable.Builder<DayWorking> table =
        DataTable.of("The sonar's days", DayWorking.of(log))
            .link("Day", day -> Words.weekday(day.date()), day -> Urls.day(log.site(), day.date()))
            .number(
                "Usable slots by shift",
                day -> day.slots().stream().map(String::valueOf).collect(Collectors.joining(", ")))
            .number(
                "All salmon",
                day -> day.salmon() == null ? "too few slots" : SonarPages.withSe(day.salmon()));
    split
        .shares()
        .forEach(
            share ->
                table.number(
                    Words.name(share.species()),
                    day -> SonarPages.withSe(share.days().on(day.date()))));
    return table.build();
  }

  private static DataTable parameters(Split.Fit fit) {
    return DataTable.of("Posterior of each parameter; lengths are in mm", fit.parameters())
        .text("Parameter", one -> Words.name(one.name()))
        .number("Mean", one -> Words.number(one.mean(), 2))
        .number("SD", one -> Words.number(one.sd(), 2))
        .number("Agreement of runs (1 is best)", one -> Words.number(one.rHat(), 3))
        .number("Effective draws", one -> Words.fish(one.effectiveSize()))
        .build();
  }
}
