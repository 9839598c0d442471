package org.towerlog.app.features.counts.imports;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.towerlog.app.platform.imports.Question;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.labels.RowLabels;
import org.towerlog.app.platform.tables.TableQuestion;
import org.towerlog.store.site.Protocol;
import org.towerlog.ui.Words;

/** Adds up the rows of one hour and section into its count. */
final class HourSum {
  /** Times are written to the minute, so counts that follow each other may seem to overlap. */
  private static final double SLACK_MINUTES = 1;

  private final RowLabels labels;
  private final Protocol protocol;
  private final LocalDateTime hour;
  private final Summary summary;

  HourSum(RowLabels labels, Protocol protocol, LocalDateTime hour, Summary summary) {
    this.labels = labels;
    this.protocol = protocol;
    this.hour = hour;
    this.summary = summary;
  }

  /** The watches that make the count, in order: the usable ones, if there are any. */
  List<Watch> parts(List<Watch> rows) {
    if (rows.size() == 1) {
      return rows.get(0).isEmpty() ? List.of() : rows;
    }
    List<Watch> filled = byStart(rows).stream().filter(watch -> !watch.isEmpty()).toList();
    List<Watch> usable = filled.stream().filter(watch -> watch.isUsable(protocol)).toList();
    if (usable.isEmpty()) {
      return filled;
    }
    for (Watch watch : filled) {
      if (!watch.isUsable(protocol) && !watch.fish().isEmpty()) {
        summary.oddity(
            "An unusable count in an hour that has a usable one: left out", watch.row().where());
      } else if (watch.isUsable(protocol)
          && !watch.fish().keySet().equals(usable.get(0).fish().keySet())) {
        throw watch
            .row()
            .refuse(
                "this count and that of row %d are in one hour, but have different species, so they cannot be added up. If a blank means no fish, say so (--code HEADING:=0)"
                    .formatted(usable.get(0).row().number()));
      }
    }
    return usable;
  }

  /** The parts as one watch, as long as they are together. */
  Watch total(List<Watch> parts) {
    Watch total = parts.get(0);
    for (Watch part : parts.subList(1, parts.size())) {
      double minutes = length(total) + length(part);
      if (minutes > 60 + SLACK_MINUTES) {
        throw part.row().refuse("the counts of " + when() + " add up to more than 60 minutes");
      }
      total = total.plus(part, Math.min(minutes, 60));
    }
    return total;
  }

  /** Rows with one start are one watch: of several species or directions, or repeated. */
  private List<Watch> byStart(List<Watch> rows) {
    Map<Double, List<Watch>> starts = new TreeMap<>();
    rows.forEach(row -> starts.computeIfAbsent(offset(row), s -> new ArrayList<>()).add(row));
    List<Watch> watches = starts.values().stream().map(this::together).toList();
    for (int i = 1; i < watches.size(); i++) {
      requireApart(watches.get(i - 1), watches.get(i));
    }
    return watches;
  }

  private Watch together(List<Watch> rows) {
    List<Watch> different = new ArrayList<>();
    for (Watch row : rows.stream().filter(watch -> !watch.isEmpty()).toList()) {
      Watch twin =
          different.stream()
              .filter(w -> !labels.differ(w.row(), row.row()))
              .findFirst()
              .orElse(null);
      if (twin == null) {
        different.add(row);
      } else {
        requireRepeat(twin, row);
      }
    }
    return different.stream()
        .reduce(
            (a, b) -> {
              if (length(a) != length(b)) {
                throw b.row()
                    .refuse("row " + a.row().number() + " gives the same count another length");
              }
              return a.plus(b, a.minutes());
            })
        .orElse(rows.get(0));
  }

  private void requireRepeat(Watch first, Watch again) {
    Optional<TableQuestion> which =
        labels.whichOf(first.row(), again.row(), "are both for " + when());
    if (which.isPresent()) {
      throw which.get();
    }
    if (!first.isRepeatedBy(again)) {
      throw again.row().refuse(when() + " is in the file twice, with different values");
    }
  }

  private void requireApart(Watch first, Watch next) {
    double apart = offset(next) - offset(first);
    if (apart >= length(first) - SLACK_MINUTES) {
      return;
    }
    if (first.minutes() == null) {
      throw new Question(
          "%s: its counts begin %s minutes apart, but the site's are %d minutes long. Say how long each was (--minutes N)."
              .formatted(next.row().where(), Words.plain(apart), protocol.periodMinutes()),
          "minutes",
          "How many minutes was each count?",
          List.of());
    }
    if (!first.isEmpty() && !next.isEmpty()) {
      throw next.row()
          .refuse("this count begins before that of row " + first.row().number() + " has ended");
    }
  }

  /** Minutes from the top of the hour; below zero for a count that began early. */
  private double offset(Watch watch) {
    int seconds = watch.start().toSecondOfDay() - hour.toLocalTime().toSecondOfDay();
    return (Math.floorMod(seconds + ClockColumn.HOUR, ClockColumn.DAY) - ClockColumn.HOUR) / 60.0;
  }

  private double length(Watch watch) {
    return watch.minutes() == null ? protocol.periodMinutes() : watch.minutes();
  }

  private String when() {
    return Words.day(hour.toLocalDate()) + " " + Words.hour(hour.getHour());
  }
}
