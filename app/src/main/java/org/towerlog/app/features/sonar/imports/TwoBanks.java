package org.towerlog.app.features.sonar.imports;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.towerlog.store.Refused;
import org.towerlog.store.sonar.SonarRecording;

/**
 * Finds recordings that one sonar cannot have made: they cover the same time, hold different fish,
 * and come from different folders or go by different names.
 */
final class TwoBanks {
  private static final Pattern A_LATER_PASS = Pattern.compile("review|edit|correct|final|qa|qc");

  /** Two such recordings. */
  record Clash(Located one, Located other) {
    String words() {
      return one.path().equals(other.path())
          ? "Two files named " + one.path()
          : one.path() + " and " + other.path();
    }
  }

  private TwoBanks() {}

  /** The first pair of them, if there is one. */
  static Optional<Clash> find(Collection<Located> recordings) {
    Map<LocalDate, List<Located>> days =
        recordings.stream()
            .collect(
                Collectors.groupingBy(
                    one -> one.recording().date(), TreeMap::new, Collectors.toList()));
    for (List<Located> day : days.values()) {
      day.sort(
          Comparator.comparing(
              one -> Objects.requireNonNullElse(one.recording().start(), LocalTime.MIDNIGHT)));
      for (int i = 0; i < day.size(); i++) {
        for (int j = i + 1;
            j < day.size() && mayMeet(day.get(i).recording(), day.get(j).recording());
            j++) {
          if (clash(day.get(i), day.get(j))) {
            return Optional.of(new Clash(day.get(i), day.get(j)));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Refuses if there is such a pair. */
  static void refuse(Collection<Located> recordings) {
    find(recordings)
        .ifPresent(
            clash -> {
              String word =
                  clash.one().source().stream()
                      .filter(w -> !clash.other().source().contains(w))
                      .findFirst()
                      .orElse("TEXT");
              throw new Refused(
                  "%s are recordings of the same time with different fish, so they seem to be two stations'. Import each station's by itself, saying what is in its path (--match %s), or let 'import files' tell them apart. If one replaces the other, import it afterwards."
                      .formatted(clash.words(), word));
            });
  }

  private static boolean mayMeet(SonarRecording earlier, SonarRecording later) {
    return earlier.start() == null
        || later.start() == null
        || gap(earlier, later) <= Objects.requireNonNullElse(earlier.seconds(), 0);
  }

  private static int gap(SonarRecording earlier, SonarRecording later) {
    return Objects.requireNonNull(later.start()).toSecondOfDay()
        - Objects.requireNonNull(earlier.start()).toSecondOfDay();
  }

  private static boolean clash(Located a, Located b) {
    SonarRecording earlier = a.recording();
    SonarRecording later = b.recording();
    if (RecordingMerge.sameFish(earlier, later) || isReviewOf(a, b) || isReviewOf(b, a)) {
      return false;
    }
    boolean namedApart =
        !a.title().isEmpty() && !b.title().isEmpty() && !a.title().equals(b.title());
    if (earlier.key().equals(later.key())) {
      return namedApart || !a.folder().equals(b.folder());
    }
    // Two sonars' clocks need not agree, and one sonar's recordings may overlap a little.
    return earlier.timed()
        && later.timed()
        && 4 * gap(earlier, later)
            < Math.min(
                Objects.requireNonNull(earlier.seconds()), Objects.requireNonNull(later.seconds()))
        && !a.source().containsAll(b.source())
        && !b.source().containsAll(a.source());
  }

  /**
   * Whether one has an editor where the other has none, and lies in a folder such as "reviewed".
   */
  private static boolean isReviewOf(Located reviewed, Located first) {
    return reviewed.recording().reviewer() != null
        && first.recording().reviewer() == null
        && reviewed.title().equals(first.title())
        && reviewed.source().stream()
            .anyMatch(
                word -> !first.source().contains(word) && A_LATER_PASS.matcher(word).lookingAt());
  }
}
