package org.towerlog.store.sonar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/**
 * One reviewed recording with its fish. With no fish it is a count of zero.
 *
 * @param date the site's own date at its start
 * @param start on the site's wall clock, or null when that is unknown
 * @param label what tells it from the day's others when its file's name has no time, such as 012
 * @param seconds how long it ran, or null when that is unknown
 * @param file the name of the file that it was read from, without its folder
 * @param reviewer who measured its fish
 * @param make the make of sonar, if the file showed it
 */
public record SonarRecording(
    String station,
    LocalDate date,
    @Nullable LocalTime start,
    @Nullable String label,
    @Nullable Integer seconds,
    List<Mark> marks,
    @Nullable String file,
    @Nullable String reviewer,
    @Nullable Make make)
    implements Entry {
  public static final Kind<SonarRecording> KIND = new Kind<>("recording", SonarRecording.class);
  public static final int LONGEST_SECONDS = 24 * 3600;
  public static final int MOST_FISH = 20_000;

  private static final DateTimeFormatter KEY_TIME =
      DateTimeFormatter.ofPattern("HHmmss", Locale.ROOT);

  public SonarRecording {
    Require.id("station", station);
    Require.date("date", date);
    if (label == null) {
      Require.present("start", start);
    } else {
      Require.id("label", label);
    }
    Require.between("length of the recording in seconds", seconds, 1, LONGEST_SECONDS);
    marks = List.copyOf(Require.present("fish", marks));
    Require.between(
        "fish in one recording", marks.stream().mapToLong(Mark::count).sum(), 0, MOST_FISH);
    file = Require.optionalText("file", file, Require.NOTE);
    reviewer = Require.optionalText("reviewer", reviewer, Require.NAME);
  }

  public int fish() {
    return marks.stream().mapToInt(Mark::count).sum();
  }

  /** Whether it is known what time it covers. If not, its fish cannot be expanded. */
  public boolean timed() {
    return start != null && seconds != null;
  }

  /** Whether any of it lies from one moment until another. */
  public boolean overlaps(LocalDateTime from, LocalDateTime until) {
    return start != null
        && date.atTime(start).isBefore(until)
        && date.atTime(start).plusSeconds(seconds == null ? 1 : seconds).isAfter(from);
  }

  @Override
  public String key() {
    return date
        + "/"
        + station
        + "/"
        + (label == null ? KEY_TIME.format(Objects.requireNonNull(start)) : "n" + label);
  }

  @Override
  public String period() {
    return date.toString();
  }
}
