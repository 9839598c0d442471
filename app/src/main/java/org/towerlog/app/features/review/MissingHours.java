package org.towerlog.app.features.review;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.ui.Words;

/** Counting hours with neither a count nor a reason, from the season's first record on. */
final class MissingHours {
  /** After this long without a record the tower is taken to have closed, not to be behind. */
  private static final int CLOSED_AFTER_DAYS = 3;

  private MissingHours() {}

  static List<Finding> of(TowerLog log, LocalDateTime now) {
    if (log.dates().isEmpty()) {
      return List.of();
    }
    List<Count> lastDay = log.on(log.dates().last()).stream().map(Stored::value).toList();
    LocalDateTime first = time(log.on(log.dates().first()).get(0).value());
    LocalDateTime last = time(lastDay.get(lastDay.size() - 1));
    LocalDateTime end = last.plusDays(CLOSED_AFTER_DAYS).isAfter(now) ? now.minusHours(1) : last;
    Map<LocalDate, List<Integer>> missing = new TreeMap<>();
    for (LocalDateTime time = first; !time.isAfter(end); time = time.plusHours(1)) {
      if (log.site().protocol().counts(time.getHour())
          && !log.recorded(time.toLocalDate(), time.getHour())
          && exists(time, log.site())) {
        missing.computeIfAbsent(log.site().dayOf(time), d -> new ArrayList<>()).add(time.getHour());
      }
    }
    return findings(log.site(), missing);
  }

  /** The page of the one hour that is missing, or else the day's paper form. */
  private static String form(Site site, LocalDate day, List<Integer> hours) {
    int hour = hours.get(0);
    return hours.size() == 1 && site.protocol().sections().isEmpty()
        ? Urls.count(site, site.timeOf(day, hour).toLocalDate(), hour, "")
        : Urls.page(site, "count/paper?date=" + day);
  }

  /** The hour that the clocks skip in spring is not missed. */
  private static boolean exists(LocalDateTime time, Site site) {
    return !site.zone().getRules().getValidOffsets(time).isEmpty();
  }

  private static LocalDateTime time(Count count) {
    return count.date().atTime(count.hour(), 0);
  }

  /** A finding for each day, but only one for a run of empty days. */
  private static List<Finding> findings(Site site, Map<LocalDate, List<Integer>> missing) {
    long all = IntStream.range(0, 24).filter(site.protocol()::counts).count();
    Predicate<LocalDate> empty = date -> missing.getOrDefault(date, List.of()).size() == all;
    List<Finding> findings = new ArrayList<>();
    missing.forEach(
        (date, hours) -> {
          if (!empty.test(date)) {
            String text =
                "Nothing is saved for "
                    + Words.hours(hours)
                    + ". Enter the count, or why none was made.";
            findings.add(
                new Finding(date, "missing", hours.toString(), text, form(site, date, hours))
                    .as(Finding.Weight.MISSING, "Enter it"));
          } else if (!empty.test(date.minusDays(1))) {
            List<LocalDate> run = Stream.iterate(date, empty, day -> day.plusDays(1)).toList();
            findings.add(
                new Finding(
                        date,
                        "missing",
                        run.toString(),
                        "No "
                            + site.protocol().gear().code()
                            + " hours at all are saved for "
                            + Words.days(run)
                            + ".",
                        Urls.page(site, "count/paper?date=" + date))
                    .as(Finding.Weight.MISSING, "Enter them"));
          }
        });
    return findings;
  }
}
