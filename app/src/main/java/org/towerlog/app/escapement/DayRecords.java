package org.towerlog.app.escapement;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Entry;
import org.towerlog.store.Fingerprint;
import org.towerlog.store.Kind;
import org.towerlog.store.Records;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SonarRecording;
import org.towerlog.store.tower.Count;

/**
 * The records that a count day rests on. Counts and recordings are filed by the clock's date, so a
 * day that does not start at midnight takes them from two dates.
 */
final class DayRecords {
  /** A record's state, and the count days that it lies in. */
  private record Timed(String state, List<LocalDate> days) {}

  private DayRecords() {}

  /** The season's days that have any. */
  static Set<LocalDate> days(Workspace workspace, Site site, int year) {
    LocalDate first = site.firstDay(year);
    LocalDate last = site.lastDay(year);
    Set<LocalDate> days = new HashSet<>();
    for (Kind<?> kind : byDate(workspace, site.in(year))) {
      days.addAll(workspace.store().dates(kind, site.id(), first, last));
    }
    timed(workspace.store(), site.in(year), first, last).forEach(one -> days.addAll(one.days()));
    days.removeIf(day -> site.seasonOf(day) != year);
    return days;
  }

  static String fingerprint(Workspace workspace, Records records, Site site, LocalDate day) {
    Site then = site.on(day);
    String byDate = records.fingerprint(byDate(workspace, then), site.id(), day.toString());
    if (then.protocol().dayStart() == 0) {
      return byDate;
    }
    Stream<String> timed =
        timed(records, then, day, day).stream()
            .filter(one -> one.days().contains(day))
            .map(Timed::state);
    return Fingerprint.of(16, Stream.concat(Stream.of(byDate), timed.sorted()).toList());
  }

  private static List<Kind<?>> byDate(Workspace workspace, Site site) {
    List<Kind<?>> kinds = new ArrayList<>(workspace.collect(Feature::evidence));
    if (site.protocol().dayStart() > 0) {
      kinds.removeAll(List.of(Count.KIND, SonarRecording.KIND));
    }
    return kinds;
  }

  private static List<Timed> timed(Records records, Site site, LocalDate first, LocalDate last) {
    if (site.protocol().dayStart() == 0) {
      return List.of();
    }
    return Stream.concat(
            read(
                records,
                Count.KIND,
                site,
                first,
                last,
                count -> List.of(site.dayOf(count.date(), count.hour()))),
            read(
                records,
                SonarRecording.KIND,
                site,
                first,
                last,
                recording -> days(site, recording)))
        .toList();
  }

  private static <T extends Entry> Stream<Timed> read(
      Records records,
      Kind<T> kind,
      Site site,
      LocalDate first,
      LocalDate last,
      Function<T, List<LocalDate>> days) {
    return records.between(kind, site.id(), first.minusDays(1), last).stream()
        .map(
            one -> new Timed(one.inConflict() + kind.encode(one.value()), days.apply(one.value())));
  }

  private static List<LocalDate> days(Site site, SonarRecording recording) {
    LocalDateTime start =
        recording.date().atTime(Objects.requireNonNullElse(recording.start(), LocalTime.MIDNIGHT));
    int seconds = Objects.requireNonNullElse(recording.seconds(), 0);
    return List.of(site.dayOf(start), site.dayOf(start.plusSeconds(Math.max(0, seconds - 1))));
  }
}
