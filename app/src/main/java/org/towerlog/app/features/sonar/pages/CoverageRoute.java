package org.towerlog.app.features.sonar.pages;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.features.sonar.Coverage;
import org.towerlog.app.features.sonar.DayWorking;
import org.towerlog.app.features.sonar.SonarUrls;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.sonar.Station;
import org.towerlog.store.site.Gear;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.sonar.CoveragePage;

/** The grid of reviewed hours. */
final class CoverageRoute {
  private final SonarLog log;
  private final Coverage coverage;
  private final Map<Coverage.Hour, Long> fish;

  private CoverageRoute(Request request) {
    log = SonarPages.log(request);
    coverage = new Coverage(request.workspace(), log);
    fish =
        log.counts().fish().stream()
            .collect(
                Collectors.groupingBy(
                    one ->
                        new Coverage.Hour(
                            one.station().name(), one.time().truncatedTo(ChronoUnit.HOURS)),
                    Collectors.counting()));
  }

  static void show(Request request) {
    request.page("Sonar", new CoverageRoute(request).page(request));
  }

  private CoveragePage page(Request request) {
    Site site = log.site();
    List<Coverage.Hour> needed = coverage.needed();
    Link enter =
        needed.isEmpty()
            ? new Link("Type in a recording", Urls.page(site, "sonar/enter"))
            : new Link(
                "Type in the next one",
                SonarUrls.hour(site, needed.get(0).station(), needed.get(0).start()));
    List<Notice> notices = new ArrayList<>(Panels.watchProblems(request.workspace(), log));
    notices.addAll(SonarPages.notices(Tone.WARN, log.warnings()));
    log.recordings().stream()
        .filter(one -> !one.timed())
        .limit(5)
        .forEach(
            one ->
                notices.add(
                    new Notice(
                        Tone.WARN,
                        "A recording at %s on %s has no start or no length, so it is not used in the estimates."
                            .formatted(one.station(), Words.day(one.date())),
                        new Link("Give its time", SonarUrls.recording(site, one)))));
    return new CoveragePage(
        SonarPages.head(request, log, ""),
        notices,
        log.site().protocol().gear() == Gear.SONAR,
        IntStream.range(0, 24).map(log.site().protocol()::hourAt).boxed().toList(),
        needed.size(),
        enter,
        new Link("Add files", Urls.page(site, "import")),
        coverage.dates().stream().sorted(Comparator.reverseOrder()).map(this::day).toList());
  }

  private CoveragePage.Day day(LocalDate date) {
    Estimate salmon = DayWorking.on(log, date).salmon();
    String none = log.counts().dates().contains(date) ? "too few hours" : "–";
    return new CoveragePage.Day(
        new Link(Words.day(date), Urls.day(log.site(), date)),
        salmon == null ? none : Words.fish(salmon.value()),
        log.counts().stations().stream().map(station -> row(station, date)).toList());
  }

  private CoveragePage.Row row(Station station, LocalDate date) {
    List<CoveragePage.Hour> hours = new ArrayList<>();
    for (Coverage.State state : coverage.states(station, date)) {
      LocalDateTime start = log.site().startOf(date).plusHours(hours.size());
      String seen = Words.fish(fish.getOrDefault(new Coverage.Hour(station.name(), start), 0L));
      List<String> signAndWords =
          switch (state) {
            case REVIEWED -> List.of(seen, seen + " fish");
            case NEEDED -> List.of("▲", "to review");
            case OPTIONAL -> List.of("·", "not reviewed");
            case OFF -> List.of("", "");
          };
      hours.add(
          new CoveragePage.Hour(
              state.name().toLowerCase(Locale.ROOT),
              signAndWords.get(0),
              Words.hour(start.getHour()) + ", " + signAndWords.get(1),
              SonarUrls.hour(log.site(), station.name(), start)));
    }
    return new CoveragePage.Row(Words.name(station.name()), hours);
  }
}
