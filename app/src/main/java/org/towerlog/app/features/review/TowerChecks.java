package org.towerlog.app.features.review;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.features.counts.imports.TowerSheets;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Fill;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;
import org.towerlog.ui.Words;

/** The checks of a season's tower counts. Their limits are given in docs/guide/leads.md. */
final class TowerChecks {
  private static final int SPIKE_WINDOW = 3;
  private static final int SPIKE_FACTOR = 3;
  private static final int SPIKE_MARGIN = 10;
  private static final int ECHO_VARIED = 5;
  private static final int ECHO_FLAT = 7;

  private final TowerLog log;
  private final Site site;
  private final LocalDateTime now;
  private final List<Finding> findings = new ArrayList<>();

  private TowerChecks(TowerLog log, LocalDateTime now) {
    this.log = log;
    this.site = log.site();
    this.now = now;
  }

  static List<Finding> of(TowerLog log, LocalDateTime now) {
    TowerChecks checks = new TowerChecks(log, now);
    checks.findings.addAll(MissingHours.of(log, now));
    for (LocalDate date : log.dates()) {
      checks.doubtfulCounts(date);
      checks.shortShifts(date);
      for (String species : log.site().species()) {
        checks.echoes(date, species);
        checks.spikes(date, species);
      }
    }
    return List.copyOf(checks.findings);
  }

  private void doubtfulCounts(LocalDate date) {
    flag(
        date,
        "unusable",
        count -> !count.fish().isEmpty() && !count.visible(site.protocol()),
        "A count was entered at %s, but marked as too murky or not counted, so it is not used. Is the clarity right?");
    flag(
        date,
        "blank",
        count ->
            count.note() != null
                && site.species().stream()
                    .map(TowerSheets::blankAsZero)
                    .anyMatch(count.note()::contains),
        "The sheet was blank at %s, when the water was clear enough, and was read as 0. Was it counted?");
    flag(
        date,
        "cut-short",
        count ->
            count.minutes() != null
                && count.missed() == null
                && Double.isNaN(log.design().scaled(0, count.minutes())),
        "Less than half the period was watched at %s, so it is not used.");
    flag(
        date,
        "outside-hours",
        count -> log.usable(count.date(), count.hour()) && !log.used(count.date(), count.hour()),
        "A count was made outside the counting hours, at %s, so it is not used. Are its hour and the site's hours right?");
  }

  private void flag(LocalDate date, String check, Predicate<Count> doubtful, String text) {
    List<Integer> hours =
        log.on(date).stream()
            .map(Stored::value)
            .filter(doubtful)
            .map(Count::hour)
            .distinct()
            .toList();
    if (!hours.isEmpty()) {
      add(date, check, hours.toString(), text.formatted(Words.hours(hours)));
    }
  }

  private void shortShifts(LocalDate date) {
    if (site.protocol().fill() == Fill.TIME_OF_DAY) {
      return;
    }
    List<LocalDateTime> times = site.hoursOf(date);
    for (List<Integer> places : log.design().shiftHours()) {
      List<LocalDateTime> hours = places.stream().map(times::get).toList();
      LocalDateTime last = hours.get(hours.size() - 1);
      long usable = hours.stream().filter(h -> log.usable(h.toLocalDate(), h.getHour())).count();
      if (usable == log.design().periodsNeeded(hours.size()) - 1
          && !last.plusHours(1).isAfter(now)) {
        int shift = site.protocol().shiftOf(last.getHour());
        add(
            date,
            "short-shift",
            "" + shift,
            "Shift %s has only %s, one too few, so none of it is used. Is another on paper?"
                .formatted(shift, Words.count(usable, "usable count")));
      }
    }
  }

  /** Finds the day's longest run of counts that equal their clarity. Chance gives short ones. */
  private void echoes(LocalDate date, String species) {
    for (String section : site.protocol().countedSections()) {
      List<Count> run = new ArrayList<>();
      for (int place = 0; place <= 24; place++) {
        LocalDateTime time = site.startOf(date).plusHours(place);
        Count count =
            place == 24
                ? null
                : log.find(time.toLocalDate(), time.getHour(), section)
                    .map(Stored::value)
                    .orElse(null);
        Passage fish = count == null ? null : count.fish().get(species);
        if (count != null && fish != null && Objects.equals(count.clarity(), fish.net())) {
          run.add(count);
          continue;
        }
        boolean varied = run.stream().map(Count::clarity).distinct().count() > 1;
        if (run.size() >= (varied ? ECHO_VARIED : ECHO_FLAT)) {
          String hours = Words.hours(run.stream().map(Count::hour).toList());
          add(
              date,
              "echo",
              species + section + hours,
              "The %s counts repeat the clarity values from %s. Was clarity typed as fish?"
                  .formatted(Words.name(species), hours));
        }
        run.clear();
      }
    }
  }

  private void spikes(LocalDate date, String species) {
    double[] y =
        Stream.of(date.minusDays(1), date, date.plusDays(1))
            .flatMapToDouble(day -> Arrays.stream(log.hours(day, species)))
            .toArray();
    for (int place = 0; place < 24; place++) {
      int hour = site.protocol().hourAt(place);
      int at = 24 + place;
      if (!(Math.abs(y[at]) >= SPIKE_MARGIN)) {
        continue;
      }
      DoubleSummaryStatistics close = around(y, at, SPIKE_WINDOW);
      DoubleSummaryStatistics near = close.getCount() >= 2 ? close : around(y, at, 24);
      if (near.getCount() > 0 && Math.abs(y[at]) >= SPIKE_FACTOR * near.getMax() + SPIKE_MARGIN) {
        add(
            date,
            "spike",
            species + hour + ":" + y[at],
            "%s %s at %s, when the hours around it had at most %s. Is it a slip?"
                .formatted(
                    Words.fish(y[at]),
                    Words.name(species),
                    Words.hour(hour),
                    Words.fish(near.getMax())));
      }
    }
  }

  private static DoubleSummaryStatistics around(double[] y, int at, int hours) {
    return IntStream.rangeClosed(at - hours, at + hours)
        .filter(i -> i != at && !Double.isNaN(y[i]))
        .mapToDouble(i -> Math.abs(y[i]))
        .summaryStatistics();
  }

  private void add(LocalDate date, String check, String facts, String text) {
    findings.add(new Finding(date, check, facts, text, Urls.day(site, date)));
  }
}
