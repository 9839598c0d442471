package org.towerlog.app.features.sonar.files;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;
import org.towerlog.store.sonar.Make;
import org.towerlog.store.sonar.Mark;
import org.towerlog.store.sonar.SonarRecording;

/** A recording while it is being read: what its file has shown so far, and what follows from it. */
final class Draft {
  private static final int HALF_DAY = 12 * 3600;

  /** An end that is further from the start than this is more likely a clock's slip than true. */
  private static final int LONGEST_SPAN = 6 * 3600;

  private static final int SECONDS_OF_GRACE = 60;

  @Nullable LocalDate date;
  @Nullable LocalTime start;

  /** On a 12-hour clock with no AM or PM. */
  @Nullable LocalTime end;

  /** For when there is no end. */
  @Nullable Integer seconds;

  @Nullable Double framesPerSecond;
  @Nullable String reviewer;
  @Nullable Make make;
  final ExportName name;
  boolean inTable;
  final List<Found.Note> notes = new ArrayList<>();

  private final List<Mark> marks = new ArrayList<>();
  private FrameClock frames = new FrameClock();

  Draft(ExportName name) {
    this.name = name;
    date = name.date();
    start = name.time();
    reviewer = name.editor();
    make = name.make();
  }

  void add(Mark mark, @Nullable Integer frame) {
    marks.add(mark);
    if (frame != null && mark.time() != null) {
      frames.add(frame, mark.time());
    }
  }

  /** Automatic counters write midnight for every fish, which is no time at all. */
  void dropDummyTimes() {
    if (marks.stream().allMatch(mark -> LocalTime.MIDNIGHT.equals(mark.time()))) {
      marks.replaceAll(mark -> new Mark(null, mark.lengthMm(), mark.direction(), mark.count()));
      frames = new FrameClock();
    }
  }

  Found finish(String station, String path) {
    if (date == null) {
      throw new Refused("the recording has no date, in its name or its content.");
    }
    String label = start == null || name.numbered() ? name.label() : null;
    if (start == null) {
      workOutStart();
    }
    Integer length = length();
    if (start == null) {
      notes.add(
          new Found.Note(
              "Recordings of unknown effort, whose fish are kept but not expanded",
              " has no start time"));
    } else if (length == null) {
      notes.add(
          new Found.Note(
              "Recordings of unknown effort, whose fish are kept but not expanded until you give their length (--minutes N)",
              " has no end time",
              !inTable));
    } else if (!holdsItsFish(start, length)) {
      notes.add(
          new Found.Note("Recordings with fish timed outside them, counted at the nearer end", ""));
    }
    return new Found(
        new SonarRecording(station, date, start, label, length, marks, name.name(), reviewer, make),
        path,
        inTable,
        notes);
  }

  private void workOutStart() {
    start = frames.start(framesPerSecond);
    Integer length = length();
    if (start != null && length != null && holdsItsFish(start, length)) {
      notes.add(
          new Found.Note(
              "Recordings whose start was worked out from their fish's frames and times",
              ": " + start));
    } else {
      start = null;
    }
  }

  /** A recording that ends on a minute's last second includes that second: 19:59 is 20 minutes. */
  private @Nullable Integer length() {
    Integer length = seconds;
    if (start != null && end != null) {
      int span = Math.floorMod(end.toSecondOfDay() - start.toSecondOfDay(), HALF_DAY);
      if (span > 0 && span <= LONGEST_SPAN) {
        return end.getSecond() == 59 ? span + 1 : span;
      }
    }
    if (length == null || length <= 0) {
      return null;
    }
    return length % 60 == 59 ? length + 1 : length;
  }

  private boolean holdsItsFish(LocalTime from, int length) {
    return marks.stream()
        .map(Mark::time)
        .filter(Objects::nonNull)
        .allMatch(
            time ->
                Math.floorMod(
                        time.toSecondOfDay() - from.toSecondOfDay() + SECONDS_OF_GRACE,
                        2 * HALF_DAY)
                    <= length + 2 * SECONDS_OF_GRACE);
  }
}
