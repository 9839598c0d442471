package org.towerlog.estimates.timing.correlated;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;

/**
 * The days of one year, at both rivers, as one vector: first those seen, then any to be predicted.
 *
 * @param river 0 for the own river and 1 for its sister
 * @param z log(N + {@link #OFFSET}) of the days that were seen
 */
record Points(int[] river, int[] day, double[] z) {
  /** Keeps a difference of a few fish on a quiet day from looking like a large ratio. */
  static final double OFFSET = 10;

  static Points of(Passage year, List<LocalDate> unseen) {
    int own = year.own().size();
    int seen = own + year.sister().size();
    List<DirectDays> rivers = List.of(year.own(), year.sister());
    return new Points(
        IntStream.range(0, seen + unseen.size()).map(i -> i >= own && i < seen ? 1 : 0).toArray(),
        Stream.concat(
                rivers.stream().flatMap(days -> days.fish().keySet().stream()), unseen.stream())
            .mapToInt(DirectDays::dayOfYear)
            .toArray(),
        rivers.stream()
            .flatMap(days -> days.fish().values().stream())
            .mapToDouble(fish -> FastMath.log(fish + OFFSET))
            .toArray());
  }

  int size() {
    return day.length;
  }

  int seen() {
    return z.length;
  }
}
