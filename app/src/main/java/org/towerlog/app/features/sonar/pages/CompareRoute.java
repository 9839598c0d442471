package org.towerlog.app.features.sonar.pages;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.sonar.PairedCounts;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.features.sonar.Comparison;
import org.towerlog.app.features.sonar.SonarUrls;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.estimates.sonar.Agreement;
import org.towerlog.estimates.sonar.TowerAgainstSonar;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Point;
import org.towerlog.ui.chart.Series;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.sonar.ComparePage;

/** The tower against the sonar. */
final class CompareRoute {
  private CompareRoute() {}

  static void show(Request request) {
    SonarLog log = SonarPages.log(request);
    TowerAgainstSonar both = PairedCounts.of(request.workspace(), log);
    LocalDate date = request.query().optionalDate("date");
    request.page(
        "Tower against sonar",
        new ComparePage(
            SonarPages.head(request, log, "/compare"),
            summary(both, null),
            both.pairs().isEmpty() ? null : chart(log, both),
            figures(
                groups("By day", both.byDay())
                    .link(
                        "Day",
                        day -> Words.day(day.getKey()),
                        day -> SonarUrls.compare(log.site(), log.year(), day.getKey()))),
            figures(
                groups("By water clarity", both.byClarity())
                    .text("Clarity", group -> Words.name(Comparison.clarity(group.getKey())))),
            figures(
                groups("By observer", both.byObserver())
                    .text("Observer", group -> Words.name(Comparison.observer(group.getKey())))),
            date == null ? null : hours(log.site(), both, date)));
  }

  static Notice summary(TowerAgainstSonar both, @Nullable Link link) {
    if (both.pairs().isEmpty()) {
      return new Notice(
          Tone.PLAIN,
          "No period has been seen by both tower and sonar. Review some clear-water hours at every station, to check one against the other.");
    }
    List<LocalDate> disagreed =
        both.byDay().entrySet().stream()
            .filter(day -> day.getValue().parted())
            .map(Map.Entry::getKey)
            .toList();
    boolean agree = disagreed.isEmpty() && !both.overall().parted();
    String when = disagreed.isEmpty() ? "over the season" : "on " + Words.days(disagreed);
    return new Notice(
        agree ? Tone.GOOD : Tone.WARN,
        (agree ? "Tower and sonar agree. " : "Tower and sonar disagree " + when + ". ")
            + Comparison.sentence(both.overall(), "Over the season's"),
        link);
  }

  private static Chart chart(SonarLog log, TowerAgainstSonar both) {
    Function<ToDoubleFunction<Agreement>, List<Point>> points =
        fish ->
            both.byDay().entrySet().stream()
                .map(
                    day ->
                        Point.on(day.getKey(), fish.applyAsDouble(day.getValue()))
                            .labelled(
                                Words.day(day.getKey())
                                    + ". "
                                    + Comparison.sentence(day.getValue()),
                                SonarUrls.compare(log.site(), log.year(), day.getKey())))
                .toList();
    return Chart.overDates(
        "Salmon in the periods that both saw",
        "Fish counted",
        List.of(
            new Series(
                "Tower", Series.Shape.BARS, Series.Ink.LIGHT, points.apply(Agreement::tower)),
            new Series(
                "Sonar", Series.Shape.DOTS, Series.Ink.SOLID, points.apply(Agreement::sonar))));
  }

  private static <K> DataTable.Builder<Map.Entry<K, Agreement>> groups(
      String caption, Map<K, Agreement> groups) {
    return DataTable.of(caption, List.copyOf(groups.entrySet()));
  }

  private static <K> DataTable figures(DataTable.Builder<Map.Entry<K, Agreement>> table) {
    return table
        .number("Tower", group -> Words.fish(group.getValue().tower()))
        .number("Sonar", group -> Words.fish(group.getValue().sonar()))
        .number(
            "Sonar ÷ tower",
            group ->
                (group.getValue().parted() ? "▲ disagree  " : "")
                    + (group.getValue().ratio() == null
                        ? "–"
                        : Words.number(group.getValue().ratio(), 1)))
        .number("Periods", group -> Words.fish(group.getValue().periods()))
        .build();
  }

  private static DataTable hours(Site site, TowerAgainstSonar both, LocalDate date) {
    return DataTable.of(
            Words.fullDate(date),
            both.pairs().stream()
                .filter(pair -> site.dayOf(pair.tower().start()).equals(date))
                .toList())
        .link(
            "Hour",
            pair -> Words.hour(pair.tower().start().getHour()),
            pair -> Urls.day(site, date))
        .number("Tower", pair -> Words.fish(pair.tower().net()))
        .number("Sonar", pair -> Words.fish(pair.sonar()))
        .text(
            "Clarity",
            pair -> Comparison.clarity(Objects.requireNonNullElse(pair.tower().clarity(), 0.0)))
        .text("Observer", pair -> Comparison.observer(pair.tower().observer()))
        .build();
  }
}
