package org.towerlog.app.features.sonar.files;

import java.time.LocalTime;
import java.util.DoubleSummaryStatistics;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Works out when a recording started from the frame numbers and times of its fish. */
final class FrameClock {
  private static final int SECONDS_OF_SLACK = 3;
  private static final int SHORTEST_BASE_SECONDS = 60;

  private final NavigableMap<Integer, Integer> secondOfFrame = new TreeMap<>();

  void add(int frame, LocalTime time) {
    secondOfFrame.put(frame, time.toSecondOfDay());
  }

  /**
   * The time of frame 0, or null unless every fish agrees on it.
   *
   * @param framesPerSecond null to take it from the fish, which needs three, a minute apart in all
   */
  @Nullable LocalTime start(@Nullable Double framesPerSecond) {
    Double rate = framesPerSecond == null ? rate() : framesPerSecond;
    if (rate == null || secondOfFrame.isEmpty()) {
      return null;
    }
    DoubleSummaryStatistics starts =
        secondOfFrame.entrySet().stream()
            .mapToDouble(fish -> fish.getValue() - fish.getKey() / rate)
            .summaryStatistics();
    boolean agreed =
        starts.getMax() - starts.getMin() <= SECONDS_OF_SLACK
            && starts.getAverage() > -SECONDS_OF_SLACK;
    return agreed ? LocalTime.ofSecondOfDay(Math.max(0, Math.round(starts.getAverage()))) : null;
  }

  private @Nullable Double rate() {
    if (secondOfFrame.size() < 3) {
      return null;
    }
    double seconds = secondOfFrame.lastEntry().getValue() - secondOfFrame.firstEntry().getValue();
    return seconds < SHORTEST_BASE_SECONDS
        ? null
        : (secondOfFrame.lastKey() - secondOfFrame.firstKey()) / seconds;
  }
}
